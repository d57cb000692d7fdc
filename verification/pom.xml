<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shiftwave</groupId>
    <artifactId>shiftwave</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>verification</artifactId>
  <description>The paper's experiments, benchmarks, architecture rules and end-to-end tests.</description>

  <dependencies>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>operators-gll</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>operators-fd</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>bc-plugins</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>time-integrators</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>equations</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>solver-simd</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>cluster-mpi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>plugin-tck</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.shiftwave</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These tests are whole runs, so they take the launcher's flag for fast vector access. -->
          <argLine>${test.jvm} -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
