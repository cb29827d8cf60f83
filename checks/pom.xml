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

  <!-- It depends on "plugin" alone, so that it runs beside the window tests, which leave a core
       free. That is why it names the later modules' libraries again. -->
  <artifactId>geoconic-checks</artifactId>
  <packaging>pom</packaging>
  <description>Runs the linter and the type checks on every module's code. Not shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.geoconic</groupId>
      <artifactId>geoconic-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-graphics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-nuklear</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-opengl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-stb</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-tinyfd</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-inter</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.0</version>
            </path>
          </annotationProcessorPaths>
          <!-- On the class path: as a module, JOML draws a warning that cannot be suppressed. -->
          <testExcludes>
            <exclude>module-info.java</exclude>
          </testExcludes>
          <compilerArgs>
            <arg>-Werror</arg>
            <arg>-proc:none</arg>
            <!-- Else javac finds the descriptors by itself. -->
            <arg>-sourcepath</arg>
            <arg>${project.build.outputDirectory}</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
          </compilerArgs>
        </configuration>
        <!-- Both use "testCompile", since "compile" would make its output this module's artifact. -->
        <executions>
          <execution>
            <id>source</id>
            <phase>compile</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../mesh/src/main/java</root>
                <root>${project.basedir}/../geodesic/src/main/java</root>
                <root>${project.basedir}/../plugin/src/main/java</root>
                <root>${project.basedir}/../render/src/main/java</root>
                <root>${project.basedir}/../samples/src/main/java</root>
                <root>${project.basedir}/../cli/src/main/java</root>
                <root>${project.basedir}/../bench/src/main/java</root>
              </compileSourceRoots>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all</arg>
                <arg>-Xdoclint:all,-missing</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.geoconic</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>tests</id>
            <phase>test-compile</phase>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/../mesh/src/test/java</root>
                <root>${project.basedir}/../geodesic/src/test/java</root>
                <root>${project.basedir}/../plugin/src/test/java</root>
                <root>${project.basedir}/../render/src/test/java</root>
                <root>${project.basedir}/../samples/src/test/java</root>
                <root>${project.basedir}/../cli/src/test/java</root>
                <root>${project.basedir}/../bench/src/test/java</root>
              </compileSourceRoots>
              <compilerArgs combine.children="append">
                <arg>-Xplugin:ErrorProne -Xep:NullAway:OFF</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
