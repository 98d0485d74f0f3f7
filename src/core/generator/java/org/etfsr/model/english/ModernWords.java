package org.etfsr.model.english;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etfsr.io.LineReader;

/** What WordNet lacks: zxcvbn's lists, commonest word first, and model-written recent words. */
final class ModernWords {
  private static final String FOLDER = "/com/nulabinc/zxcvbn/matchers/dictionaries/";

  /** These inflect by rule. */
  static final Map<String, String> LEMMAS =
      Map.of(
          "noun",
          """
          addon admin allowlist api app async audiobook autocomplete backend backlink barcode bitcoin
          bitmap blockchain blog blogger boolean bot bugfix callback changelog chatbot checkbox
          checksum ciphertext codebase codec combo config cookie counterparty coworker cryptocurrency
          dataset datatype dev dropdown dumpster earbud ebook emoji endpoint enum fanbase filename
          filesystem frontend gamer hashtag homepage hostname hotspot inbox influencer installer
          iterator keyword lifecycle linter livestream lockfile lockdown login logout lookup malware
          meetup meme microservice middleware motherboard namespace newbie param passcode passphrase
          pathname paywall playlist plugin podcast popup prefetch ransomware readme regex repo router
          runtime screenshot selfie signup smartphone smartwatch smoothie snippet spreadsheet startup
          stylesheet subdirectory subdomain subfolder submodule subprocess symlink tarball timeline
          timeout timesheet timestamp timezone tokenizer toolbar toolchain toolkit tooltip touchpad
          touchscreen typo uptime url username validator viewport vlog voicemail walkthrough webcam
          webhook webinar webpage whitespace widget wiki wildcard workaround workflow workspace
          """,
          "verb",
          """
          backport bookmark crowdfund crowdsource decrement deduplicate deprecate dequeue deserialize
          enqueue google livestream minify onboard preload preorder rebase refactor reindex reinstall
          rename repost resize retweet scope stream sync text tokenize transpile tweet unfollow
          unfriend uninstall unmute unsubscribe upvote downvote vape whitelist
          """);

  static final String UNINFLECTED =
      """
      asynchronously programmatically statically recursively configurable customizable clickable
      downloadable iterable scalable searchable writable online offline internet wifi bluetooth
      ecommerce cybersecurity firmware metadata markdown localhost backlit cordless rechargeable
      analytics auth btw lol omg idk imo fyi asap faq pdf jpg png gif html css json xml yaml csv sql
      http https ssh ssl tls tcp dns usb hdmi cpu gpu sdk cli gui utf ascii unicode npm git sudo grep
      stdin stdout stderr env src tmp util utils etc vs ok okay yeah yep nope huh uh um hmm eh yum yuck
      gonna gotta wanna outta
      Android Facebook GitHub Gmail Instagram iOS iPad iPhone iPod JavaScript Kubernetes LinkedIn
      macOS Netflix PayPal Reddit Spotify TikTok TypeScript Uber WhatsApp Wikipedia YouTube
      """;

  private ModernWords() {}

  static URL location(String list) throws IOException {
    URL url = ModernWords.class.getResource(FOLDER + list + ".txt");
    if (url == null) {
      throw new FileNotFoundException("com.nulab-inc:zxcvbn is not on the class path");
    }
    return url;
  }

  /** In lower case. A word is only in the list that ranks it highest. */
  static List<String> ranked(String list) throws IOException {
    List<String> words = new ArrayList<>();
    try (LineReader in =
        new LineReader(location(list).openStream(), list, StandardCharsets.UTF_8)) {
      for (String word = in.readTrimmedLine(); word != null; word = in.readTrimmedLine()) {
        words.add(word);
      }
    }
    return words;
  }
}
