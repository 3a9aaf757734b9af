package org.panel2d.simulator.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Lets in only the page that the printed address leads to, since input may steer a machine. */
final class Gate {
  /** Any port will do, for the sake of tunnels. Another name is a site that resolves to us. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

  private final String root;

  Gate() {
    byte[] token = new byte[16];
    new SecureRandom().nextBytes(token);
    this.root = "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** The path of the page, which holds the token. */
  String root() {
    return root;
  }

  /** What a request asks for below the root, or nothing if it is refused. */
  Optional<String> admit(HttpExchange request) {
    List<String> hosts = request.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOOPBACK.matcher(hosts.get(0)).matches()) {
      return Optional.empty();
    }
    List<String> origins = request.getRequestHeaders().getOrDefault("Origin", List.of());
    String path = request.getRequestURI().getRawPath();
    boolean admitted =
        origins.stream().allMatch(("http://" + hosts.get(0))::equals)
            && path.length() >= root.length()
            && MessageDigest.isEqual(
                root.getBytes(UTF_8), path.substring(0, root.length()).getBytes(UTF_8));
    return admitted ? Optional.of(path.substring(root.length())) : Optional.empty();
  }
}
