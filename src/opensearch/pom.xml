<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etfsr</groupId>
    <artifactId>etfsr-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>etfsr-opensearch-parent</artifactId>
  <description>Builds the adapter for each major version of OpenSearch.</description>
  <packaging>pom</packaging>

  <modules>
    <module>3</module>
    <module>2</module>
  </modules>

  <properties>
    <renamed.source>${project.build.directory}/generated-sources/adapter</renamed.source>
    <plugin.host>dependencies={ opensearch: "~${host.range}" }</plugin.host>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.etfsr</groupId>
      <artifactId>etfsr-host</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.2.0</version>
          <executions>
            <execution>
              <id>rename</id>
              <phase>generate-sources</phase>
              <goals>
                <goal>run</goal>
              </goals>
              <configuration>
                <target>
                  <ant antfile="${top}/src/opensearch/renames.xml"/>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <executions>
            <execution>
              <id>plugin</id>
              <phase>package</phase>
              <goals>
                <goal>single</goal>
              </goals>
              <configuration>
                <descriptors>
                  <descriptor>${top}/src/assembly/plugin.xml</descriptor>
                </descriptors>
                <finalName>etfsr-${project.version}-os${host.version}</finalName>
                <appendAssemblyId>false</appendAssemblyId>
              </configuration>
            </execution>
            <execution>
              <id>managed-plugin</id>
              <phase>package</phase>
              <goals>
                <goal>single</goal>
              </goals>
              <configuration>
                <descriptors>
                  <descriptor>${top}/src/assembly/managed-plugin.xml</descriptor>
                </descriptors>
                <outputDirectory>${top}/target/releases/managed</outputDirectory>
                <finalName>etfsr-${project.version}-os${host.version}-managed</finalName>
                <appendAssemblyId>false</appendAssemblyId>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <executions>
            <!-- Amazon refuses a plugin that has actions, so their classes are left out. -->
            <execution>
              <id>managed</id>
              <goals>
                <goal>jar</goal>
              </goals>
              <configuration>
                <classifier>managed</classifier>
                <excludes>
                  <exclude>**/EtfsrPlugin*</exclude>
                  <exclude>**/*NodeReports*</exclude>
                  <exclude>**/CompatExtensions*</exclude>
                  <exclude>**/CompatNodeRequest*</exclude>
                  <exclude>**/CurrentRequestFilter*</exclude>
                  <exclude>**/SuggestProcessor*</exclude>
                </excludes>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>shared-source</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${renamed.source}</source>
                <source>../main/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
