<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lcm4j</groupId>
    <artifactId>lcm4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcm4j-board-pi4j</artifactId>
  <description>A board on Pi4J's gpiod and linuxfs plugins.</description>

  <dependencies>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-board-linux</artifactId>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-core</artifactId>
    </dependency>
    <!-- An application's own Pi4J context would load these too, whatever its version. -->
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-gpiod</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-linuxfs</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.pi4j</groupId>
      <artifactId>pi4j-plugin-mock</artifactId>
      <version>${pi4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- For Mockito's agent. -->
          <argLine>-XX:+EnableDynamicAgentLoading -Xshare:off</argLine>
          <systemPropertyVariables>
            <expected.pi4j>${pi4j.version}</expected.pi4j>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the same classes and tests again on the jars of later versions of Pi4J. It needs JDK 25. -->
    <profile>
      <id>pi4j-versions</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>pi4j-3</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>pi4j-3</reportNameSuffix>
                  <systemPropertyVariables>
                    <expected.pi4j>${pi4j3.version}</expected.pi4j>
                  </systemPropertyVariables>
                  <!-- All but the mock plugin, of which 3.0.4 has no release. -->
                  <classpathDependencyExcludes>
                    <exclude>com.pi4j:pi4j-core</exclude>
                    <exclude>com.pi4j:*-gpiod</exclude>
                    <exclude>com.pi4j:*-linuxfs</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>com.pi4j</groupId>
                      <artifactId>pi4j-plugin-gpiod</artifactId>
                      <version>${pi4j3.version}</version>
                    </dependency>
                    <dependency>
                      <groupId>com.pi4j</groupId>
                      <artifactId>pi4j-plugin-linuxfs</artifactId>
                      <version>${pi4j3.version}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
              <execution>
                <id>pi4j-4</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>pi4j-4</reportNameSuffix>
                  <!-- Only the core is replaced, and the other tests need plugins that match it. -->
                  <test>Pi4jVersionTest#everyMember*</test>
                  <classpathDependencyExcludes>
                    <exclude>com.pi4j:pi4j-core</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>com.pi4j</groupId>
                      <artifactId>pi4j-core</artifactId>
                      <version>${pi4j4.version}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
