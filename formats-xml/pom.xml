<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.isoform</groupId>
    <artifactId>isoform-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>isoform-formats-xml</artifactId>
  <description>The XML mapping.</description>

  <properties>
    <!-- It exports no package to users, so its Javadoc is the module's own page. -->
    <javadoc.options>--module dev.isoform.xml</javadoc.options>
    <!-- Woodstox's factory has an OSGi annotation whose class it does not ship. -->
    <lint.exceptions>,-classfile</lint.exceptions>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-formats-capnp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.isoform</groupId>
      <artifactId>isoform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
