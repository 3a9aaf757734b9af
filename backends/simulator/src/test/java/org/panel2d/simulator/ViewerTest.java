package org.panel2d.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.panel2d.simulator.Host.SPI4;
import static org.panel2d.simulator.Host.ST7789;
import static org.panel2d.simulator.Host.START;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panel2d.input.Input;
import org.panel2d.panel.PanelException;
import org.panel2d.port.InputPins;

/** The viewer's server, spoken to as its page does and as others must not. */
class ViewerTest {
  private final Host host =
      new Host(SPI4 + ST7789 + "rotate=90,view=on,buttons=5:up,panel=<b>\"é\"</b>");
  private final URI address = host.module.viewerAddress().orElseThrow();
  private final String ownHost = "Host: " + address.getAuthority();
  private final List<Input> inputs = new CopyOnWriteArrayList<>();
  private final List<Socket> sockets = new ArrayList<>();

  @BeforeEach
  void listen() {
    host.ports.listen(inputs::add);
  }

  @AfterEach
  void close() throws IOException {
    host.ports.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private Socket connect() throws IOException {
    var socket = new Socket(address.getHost(), address.getPort());
    sockets.add(socket);
    socket.setSoTimeout(120_000);
    return socket;
  }

  /** Speaks HTTP 1.0 on a bare socket, since clients choose the Host header themselves. */
  private BufferedReader request(String line, String body, String... headers) throws IOException {
    Socket socket = connect();
    String head = line + " HTTP/1.0\r\nContent-Length: " + body.length() + "\r\n";
    socket
        .getOutputStream()
        .write((head + String.join("\r\n", headers) + "\r\n\r\n" + body).getBytes(UTF_8));
    return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  private BufferedReader get(String page) throws IOException {
    return request("GET " + address.getPath() + page, "", ownHost);
  }

  private int post(String body, String... headers) throws IOException {
    return status(request("POST " + address.getPath() + "input", body, headers));
  }

  private static int status(BufferedReader response) throws IOException {
    return Integer.parseInt(response.readLine().substring(9, 12));
  }

  private static String next(BufferedReader stream, String event) throws IOException {
    String line = stream.readLine();
    while (!line.equals("event: " + event)) {
      line = stream.readLine();
    }
    return stream.readLine();
  }

  private static String glass(String scene) throws IOException {
    byte[] png = Base64.getDecoder().decode(scene.replaceAll(".*\"png\":\"([^\"]*).*", "$1"));
    return Host.text(ImageIO.read(new ByteArrayInputStream(png)));
  }

  @Test
  void thePageIsOnLoopbackAndMayLoadNothingFromElsewhere() throws IOException {
    assertThat(address.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    assertThat(String.join("\n", get("").lines().toList()))
        .contains(" 200 ", "default-src 'none'", "<canvas");
    assertThat(status(get("../viewer/Site.class"))).isEqualTo(404);
  }

  @Test
  void everyRequestNeedsTheToken() throws IOException {
    for (String path : List.of("/", "/scenes", "/" + "0".repeat(32) + "/")) {
      assertThat(status(request("GET " + path, "", ownHost))).isEqualTo(403);
    }
    assertThat(status(request("POST /input", "turn 1", ownHost))).isEqualTo(403);
    assertThat(inputs).isEmpty();
  }

  @Test
  void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
    assertThat(post("turn 1", "Host: localhost.example:" + address.getPort())).isEqualTo(403);
    assertThat(post("turn 1", "Accept: */*")).isEqualTo(403);
    assertThat(post("turn 1", ownHost, "Origin: http://site.example")).isEqualTo(403);
    assertThat(post("turn 1", ownHost, "Origin: http://127.0.0.1:1")).isEqualTo(403);
    assertThat(post("turn 1", ownHost, "Origin: null")).isEqualTo(403);
    assertThat(inputs).isEmpty();

    assertThat(post("turn 1", "Host: localhost:8000", "Origin: http://localhost:8000"))
        .isEqualTo(204);
  }

  @Test
  void inputArrivesInOrderAndABoardsButtonPullsItsLineLow() throws IOException {
    InputPins button = host.ports.inputs(List.of(5), true, Duration.ZERO);
    post("pointer 2 3 press primary\nwheel 0 1 -2\nkey 65 97 1\nturn 3\nbutton 5 1", ownHost);

    assertThat(inputs)
        .containsExactly(
            Input.Pointer.press(2, 3),
            new Input.Wheel(0, 1, -2),
            new Input.Key(65, 'a', true),
            new Input.Turn(3));
    assertThat(button.levels()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pointer 3 0 press primary", "pointer 0 0 poke none", "turn", "button 25 1", " "})
  void aPostWithAWrongLineDoesNothing(String line) throws IOException {
    assertThat(post("turn 1\n" + line, ownHost)).isEqualTo(400);
    assertThat(inputs).isEmpty();
  }

  @Test
  void postsAndPagesHaveLimits() throws IOException {
    assertThat(post("turn 1\n".repeat(1200), ownHost)).isEqualTo(413);
    for (int i = 0; i < 4; i++) {
      assertThat(status(get("scenes"))).isEqualTo(200);
    }
    assertThat(status(get("scenes"))).isEqualTo(503);
  }

  @Test
  void requestsThatNeverEndGiveWayToThePage() throws IOException {
    BufferedReader stream = get("scenes");
    next(stream, "scene");
    for (int i = 0; i < 40; i++) {
      connect().getOutputStream().write("GET / HT".getBytes(UTF_8));
    }

    assertThat(post("turn 1", ownHost)).isEqualTo(204);
    host.ports.close();
    assertThat(stream.lines()).contains("event: end");
  }

  @Test
  void aSceneHasTheGlassAndItsWindowsWhereTheyAreSeen() throws IOException {
    host.send(START + ", 33: 0000 0003 013D").sent();
    host.send("2A: 0000 0000, 2B: 0000 0001, 2C: F800 07E0, 37: 0001").ports.frameSent(7);
    BufferedReader stream = get("scenes");

    assertThat(next(stream, "panel"))
        .contains("\"buttons\":{\"5\":\"up\"}")
        .contains("\"name\":\"<b>\\u0022\\u00e9\\u0022</b>\"");
    String scene = next(stream, "scene");
    assertThat(glass(scene)).isEqualTo("??? ??? ??? G?R");
    assertThat(scene).contains("\"windows\":[[2,3,1,1],[0,3,1,1]]", "\"frames\":[[7,29,");

    host.send("28");
    assertThat(glass(next(stream, "scene"))).isEqualTo("... ... ... ...");
  }

  @Test
  void thePageKeepsTheLastPictureWhenTheProgramEnds() throws IOException {
    BufferedReader stream = get("scenes");
    next(stream, "scene");
    host.send(START + ", 2C: F800").ports.closing();
    host.send("28").ports.close();

    List<String> rest =
        stream.lines().filter(line -> line.contains("png") || line.endsWith("end")).toList();
    assertThat(rest).last().isEqualTo("event: end");
    assertThat(glass(rest.get(rest.size() - 2))).endsWith("R??");
  }

  @Test
  void theViewerKeepsNoProgramAlive() throws IOException {
    status(get(""));

    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().matches("panel2d-viewer|HTTP-Dispatcher"))
        .isNotEmpty()
        .allMatch(Thread::isDaemon);
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    assertThatExceptionOfType(PanelException.class)
        .isThrownBy(() -> new Host(SPI4 + ST7789 + "view=on,view-port=" + address.getPort()))
        .withMessageContainingAll("port " + address.getPort(), "view-port");
  }
}
