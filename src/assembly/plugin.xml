<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${top}</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>plugin-descriptor.properties</include>
      </includes>
      <filtered>true</filtered>
    </fileSet>
    <!-- What only this kind of host reads. -->
    <fileSet>
      <directory>../zip</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <dependencySets>
    <!-- The node supplies Lucene. -->
    <dependencySet>
      <includes>
        <include>org.etfsr:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
