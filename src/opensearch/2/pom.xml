<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etfsr</groupId>
    <artifactId>etfsr-opensearch-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etfsr-opensearch2</artifactId>
  <description>The plugin for OpenSearch 2.</description>

  <properties>
    <host.version>${opensearch2.version}</host.version>
    <host.range>2.19.0</host.range>
    <client.package>org.opensearch.client</client.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${host.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.etfsr</groupId>
      <artifactId>etfsr-lucene9</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.lucene</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <!-- Named first, since the managed zip needs its jar. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
