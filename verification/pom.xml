<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.lcm4j</groupId>
    <artifactId>lcm4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lcm4j-verification</artifactId>
  <description>Tests that cross modules, the kernel rig and benchmarks.</description>

  <properties>
    <not.a.library>true</not.a.library>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-server</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lcm4j</groupId>
      <artifactId>lcm4j-examples</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Runs the library and the packaged lcmctl on an emulated kernel; see kernel-rig/README.md. -->
    <profile>
      <id>kernel-rig</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>kernel-rig</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>**/rig/*IT.java</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
