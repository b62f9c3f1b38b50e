<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.isoform</groupId>
    <artifactId>isoform-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>isoform-formats-capnp</artifactId>
  <description>Cap'n Proto: struct layout, the wire format and code generator requests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-runtime</artifactId>
    </dependency>
    <!-- Only CapnpBridge needs it, and whoever calls that has it already. -->
    <dependency>
      <groupId>org.capnproto</groupId>
      <artifactId>runtime</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
