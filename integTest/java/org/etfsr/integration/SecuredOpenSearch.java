package org.etfsr.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.etfsr.node.LocalNode;

/** A node of OpenSearch 2 with its real security plugin, and three users. */
final class SecuredOpenSearch implements AutoCloseable {
  /** The users who see only the documents of {@code test*} whose {@code group} is "shown". */
  enum Role {
    /** The plugin joins this role's query to the parsed query, on each shard. */
    ORDINARY,
    /** This role looks its terms up, so the plugin joins it to the request on the coordinator. */
    LOOKUP
  }

  private static final String NODE_NAME = "CN=node";
  private static final String STORE_PASSWORD = "only-for-this-test";

  /** Passwords are not under test, so any is accepted. */
  private static final String CONFIG =
      """
      config:
        dynamic:
          authc:
            basic:
              http_enabled: true
              order: 0
              http_authenticator: {type: basic, challenge: true}
              authentication_backend: {type: noop}
      """;

  private static final String ROLES =
      """
      ORDINARY:
        cluster_permissions: [cluster_composite_ops_ro, "indices:data/read/scroll*"]
        index_permissions:
          - index_patterns: ["test*"]
            allowed_actions: [read]
            dls: '{"term": {"group": "shown"}}'
      LOOKUP:
        cluster_permissions: [cluster_composite_ops_ro, "indices:data/read/scroll*"]
        index_permissions:
          - index_patterns: ["test*"]
            allowed_actions: [read]
            dls: '{"terms": {"group": {"index": "users", "id": "${user.name}", "path": "groups"}}}'
      """;

  private static final String USERS_OF_ROLES =
      """
      ORDINARY: {users: [ORDINARY]}
      LOOKUP: {users: [LOOKUP]}
      all_access: {users: [admin]}
      """;

  private final TestNode node;
  private final TestNode admin;

  /** Starts one with this zip of etfsr's. */
  SecuredOpenSearch(Path plugin) throws Exception {
    Path folder = Files.createTempDirectory("etfsr-security");
    try {
      LocalNode.Builder builder =
          TestNode.builder(plugin, Map.of())
              .plugin(securityPlugin(folder))
              .setting("plugins.security.allow_default_init_securityindex", "true");
      addCertificate(builder, folder);
      addFile(builder, "config", "config", CONFIG);
      addFile(builder, "roles", "roles", ROLES);
      addFile(builder, "roles_mapping", "rolesmapping", USERS_OF_ROLES);
      addFile(builder, "internal_users", "internalusers", "");
      addFile(builder, "action_groups", "actiongroups", "");
      addFile(builder, "tenants", "tenants", "");
      node = new TestNode(builder);
    } finally {
      IOUtils.rm(folder);
    }
    admin = node.as("admin", "any");
    admin.call("PUT", "/users/_doc/" + Role.LOOKUP, "{'groups': ['shown']}");
  }

  /**
   * Maven Central has the plugin only for an earlier patch release, and a plugin names just one. A
   * copy is given the host's.
   */
  private static Path securityPlugin(Path folder) throws IOException {
    Path copy =
        Files.copy(TestNode.TARGET.resolve("hosts/os2-security.zip"), folder.resolve("copy.zip"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Path descriptor = zip.getPath("plugin-descriptor.properties");
      Files.writeString(
          descriptor,
          Files.readString(descriptor)
              .replaceAll(
                  "(?m)^opensearch.version=.*", "opensearch.version=" + TestNode.HOST.version()));
    }
    return copy;
  }

  /** The plugin insists on TLS between nodes, even where there is one node. */
  private static void addCertificate(LocalNode.Builder builder, Path folder)
      throws IOException, GeneralSecurityException, InterruptedException {
    Path file = folder.resolve("node.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "RSA", "-alias", "node", "-dname", NODE_NAME));
    keytool.addAll(List.of("-keystore", file.toString(), "-storepass", STORE_PASSWORD));
    Process process = new ProcessBuilder(keytool).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    char[] password = STORE_PASSWORD.toCharArray();
    KeyStore store = KeyStore.getInstance(file.toFile(), password);
    builder
        .configFile("node.pem", pem("CERTIFICATE", store.getCertificate("node").getEncoded()))
        .configFile("node.key", pem("PRIVATE KEY", store.getKey("node", password).getEncoded()))
        .setting("plugins.security.ssl.transport.pemcert_filepath", "node.pem")
        .setting("plugins.security.ssl.transport.pemtrustedcas_filepath", "node.pem")
        .setting("plugins.security.ssl.transport.pemkey_filepath", "node.key")
        .setting("plugins.security.nodes_dn", NODE_NAME);
  }

  private static byte[] pem(String label, byte[] content) {
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
        .formatted(label, Base64.getMimeEncoder().encodeToString(content))
        .getBytes(UTF_8);
  }

  private static void addFile(LocalNode.Builder builder, String name, String type, String yaml) {
    String header = "_meta: {type: " + type + ", config_version: 2}\n";
    builder.configFile("opensearch-security/" + name + ".yml", (header + yaml).getBytes(UTF_8));
  }

  /** The node as a user sees it whom no role restricts. */
  TestNode admin() {
    return admin;
  }

  TestNode as(Role role) {
    return node.as(role.name(), "any");
  }

  @Override
  public void close() throws IOException {
    node.close();
  }
}
