package org.etfsr.cli;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.etfsr.cli.demo.DemoCorpus;
import org.etfsr.cli.demo.DemoIndex;
import org.etfsr.cli.demo.PageSearch;
import org.etfsr.cli.demo.PageServer;
import org.etfsr.cli.demo.SampleTypo;
import org.etfsr.cli.demo.Showcase;
import org.etfsr.cli.demo.TurkishPassages;
import org.etfsr.cli.demo.WordNet;
import org.etfsr.cli.documents.Document;
import org.etfsr.cli.documents.DocumentReader;
import org.etfsr.io.InputException;
import org.etfsr.io.LineReader;
import org.etfsr.node.Host;
import org.etfsr.node.JsonClient;
import org.etfsr.node.LocalNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description =
        "Starts a throwaway node with the plugin on loopback, loads WordNet or your"
            + " documents, shows misspelled queries beside stock fuzzy's results, and serves a"
            + " search page.")
final class DemoCommand extends Subcommand {
  private static final Path TARGET = Path.of(System.getProperty("etfsr.target", "target"));
  private static final int USUAL_PORT = 9200;
  private static final int USUAL_PAGE_PORT = 9280;

  @Option(
      names = "--host",
      paramLabel = "NAME",
      description = "es9 or es8 for Elasticsearch, os3 or os2 for OpenSearch (default es9).")
  private Host host = Host.ES9;

  @Option(
      names = "--docs",
      paramLabel = "FILE",
      description = InputEncoding.DOCUMENTS_HELP + " They replace WordNet.")
  private @Nullable Path documentFile;

  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description =
          "The model of the language of --docs: a built-in, such as en, or an .etfsr file.")
  private @Nullable String modelName;

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = RangeConverters.Port.class,
      description = "The node's port; 0 takes a free one. Default: 9200 if it is free.")
  private @Nullable Integer port;

  @Option(
      names = "--page-port",
      paramLabel = "N",
      converter = RangeConverters.Port.class,
      description = "The page's port; 0 takes a free one. Default: 9280 if it is free.")
  private @Nullable Integer pagePort;

  @Option(
      names = "--heap",
      paramLabel = "MB",
      converter = RangeConverters.Positive.class,
      description = "The node's heap in megabytes (default ${DEFAULT-VALUE}).")
  private int heapMegabytes = 1024;

  @Option(names = "--exit", description = "Stop after the sample queries, without the page.")
  private boolean exit;

  @Mixin private InputEncoding encoding = new InputEncoding();

  @Override
  public Integer call() throws IOException, InterruptedException {
    CountDownLatch interrupted = new CountDownLatch(1);
    Thread onSignal = new Thread(interrupted::countDown);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      run();
    } catch (InputException e) {
      throw e;
    } catch (IOException | IllegalStateException e) {
      // Ctrl-C reaches the node too, which may die just before this JVM gets the signal.
      if (!interrupted.await(1, TimeUnit.SECONDS)) {
        throw e;
      }
    }
    return ExitCode.OK;
  }

  private void run() throws IOException, InterruptedException {
    // The options are checked first, so that a mistake shows before the node's slow start.
    int httpPort = choosePort("--port", port, USUAL_PORT);
    if (choosePagePort() == httpPort && httpPort != 0 && pagePort != null) {
      throw new InputException("--page-port", httpPort + " is the node's port");
    }
    if (modelName != null && documentFile == null) {
      throw new InputException("--model", "needs --docs");
    }
    boolean morphology =
        modelName == null
            ? documentFile == null
            : !ModelOptions.open("--model", modelName).morphologies().isEmpty();
    List<Document> documents = readDocuments();
    List<SampleTypo> typos = documentFile == null ? WordNet.TYPOS : SampleTypo.madeFrom(documents);

    terminal
        .err()
        .println("Starting " + host.product() + " " + host.version() + " with the etfsr plugin...");
    built(host.distribution(TARGET));
    try (LocalNode node =
            LocalNode.builder(host, TARGET)
                .plugin(built(host.plugin(TARGET)))
                .httpPort(httpPort)
                .heap(heapMegabytes + "m")
                .start();
        JsonClient client = new JsonClient(node.uri())) {
      DemoIndex index = new DemoIndex(client, host, DemoIndex.MAIN);
      index.load(documents, new ProgressBar(terminal, "Loading documents", documents.size()));
      for (String line : new Showcase(index, typos).run(node.uri())) {
        terminal.println(OutputFormat.escape(line));
      }
      if (!exit) {
        DemoCorpus first =
            documentFile == null
                ? WordNet.corpus(index)
                : DemoCorpus.ofUser(documentFile, index, installModel(node), typos);
        DemoCorpus turkish = TurkishPassages.load(new DemoIndex(client, host, "demo-tr"));
        servePage(
            node,
            morphology ? List.of(first, first.withForms(), turkish) : List.of(first, turkish));
      }
    }
  }

  /**
   * Copies a model file to the node if there is one, and returns the name by which the node knows
   * the model.
   */
  private @Nullable String installModel(LocalNode node) throws IOException {
    if (modelName == null || ModelOptions.isBuiltIn(modelName)) {
      return modelName;
    }
    node.installation().writeConfig("etfsr/demo.etfsr", Files.readAllBytes(Path.of(modelName)));
    return "demo";
  }

  private void servePage(LocalNode node, List<DemoCorpus> corpora)
      throws IOException, InterruptedException {
    terminal.err().println("\nWarming up the page's searches...");
    for (DemoCorpus corpus : corpora) {
      new PageSearch(corpus).warmUp();
    }
    try (PageServer page = new PageServer(choosePagePort(), corpora)) {
      terminal.err().println("Open the search page: " + page.uri());
      terminal.err().println(host.product() + " is at " + node.uri() + ". Ctrl-C stops both.");
      throw node.awaitDeath();
    }
  }

  private List<Document> readDocuments() throws IOException {
    if (documentFile == null) {
      return WordNet.read(built(TARGET.resolve("demo/wordnet.jar")));
    }
    List<Document> documents = new ArrayList<>();
    try (LineReader lines = encoding.open(documentFile)) {
      DocumentReader.read(lines, List.of(), terminal::warn, documents::add);
    }
    return documents;
  }

  private int choosePagePort() throws IOException {
    return choosePort("--page-port", pagePort, USUAL_PAGE_PORT);
  }

  private static int choosePort(String option, @Nullable Integer port, int usual)
      throws IOException {
    int wanted = port == null ? usual : port;
    try {
      new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress()).close();
      return wanted;
    } catch (BindException e) {
      if (port != null) {
        throw new InputException(option, "cannot listen on " + port + ": " + e.getMessage());
      }
      return 0;
    }
  }

  /** Returns a file that {@code bin/etfsr} puts in the build folder, or throws if it is missing. */
  private static Path built(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          file + " is missing; start the demo with bin/etfsr in a checkout of the sources");
    }
    return file;
  }
}
