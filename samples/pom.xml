<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.geoconic</groupId>
    <artifactId>geoconic-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>geoconic-samples</artifactId>
  <description>Meshes made by code, and the programs that the manual quotes.</description>

  <properties>
    <!-- Window tests share one mouse. -->
    <forkCount>1</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.geoconic</groupId>
      <artifactId>geoconic-render</artifactId>
    </dependency>
    <!-- For the JavaFX sample alone; being optional keeps it out of the command line. -->
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-graphics</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.geoconic</groupId>
      <artifactId>geoconic-mesh</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
