<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.panel2d</groupId>
    <artifactId>panel2d-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>panel2d</artifactId>
  <description>The one dependency that a program needs: all of panel2d but the Pi4J backend</description>

  <properties>
    <!-- Javadoc refuses a module with no classes, so the jar below holds a signpost. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.panel2d</groupId>
      <artifactId>panel2d-awt</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panel2d</groupId>
      <artifactId>panel2d-linux</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panel2d</groupId>
      <artifactId>panel2d-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panel2d</groupId>
      <artifactId>panel2d-widgets</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>${project.basedir}/src/main/javadoc</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
