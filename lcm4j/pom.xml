<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lcm4j</groupId>
    <artifactId>lcm4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcm4j</artifactId>
  <description>The one dependency that an application needs.</description>

  <dependencies>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-driver-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-driver-st7565r</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-driver-splc780d</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-graphics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-board-linux</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-board-pi4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <dependency>
      <!-- javac warns without the annotations that tomlj's classes carry. -->
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>4.3.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
