module application {
    requires com.pi4j;
    requires org.lcm4j;
}
