package org.lcm4j.verification.http;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.verification.http.HttpServerProcess.Response;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HttpTest {
    @TempDir
    static Path folder;

    private static HttpServerProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = new HttpServerProcess(folder, "--http 0");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void showAKnownText() throws IOException {
        assertThat(server.send("PUT /text", "Before").status()).isEqualTo(200);
    }

    private static String[] rows() throws IOException {
        return server.get("/glass.txt").lines().map(String::strip).toArray(String[]::new);
    }

    @Test
    void aRowLeavesTheOthersAndTextStaysText() throws IOException {
        server.send("POST /text?row=2", "--help & 21°C + %41\r\n");
        server.send("PUT /text?row=3", "From Notepad".getBytes(UTF_16));
        assertThat(rows()).startsWith("Before", "--help & 21°C + %41", "From Notepad", "");
    }

    @Test
    void aTimedMessageLiesOverThePictureUntilItEnds() throws Exception {
        server.send("POST /text?for=2", "Doorbell");
        assertThat(rows()).startsWith("Doorbell");
        while (!rows()[0].equals("Before")) {
            Thread.sleep(100);
        }
    }

    @Test
    void aPictureAndABarAreDrawn() throws IOException {
        assertThat(server.send("PUT /image?scale=none", "P1 20 2 " + "1".repeat(20) + "0".repeat(19) + "1")
                        .status())
                .isEqualTo(200);
        assertThat(rows()[31].indexOf('#')).isEqualTo(54);
        assertThat(rows()[32].indexOf('#')).isEqualTo(73);

        assertThat(server.send("PUT /bar?row=8", "100\n").status()).isEqualTo(200);
        assertThat(rows()[59]).contains("#".repeat(100));
        assertThat(server.send("GET /glass.png?cache=1", "").body()).startsWith(0x89, 'P', 'N', 'G');
    }

    @Test
    void aLabelMayComeAsCurlSendsItAndAReadingMayBeMissing() throws IOException {
        assertThat(server.send("PUT /bar?label=Küche", "70").text()).isEmpty();
        String raw = server.get("/glass.txt");
        server.send("PUT /bar?label=K%C3%BCche", "70");
        assertThat(server.get("/glass.txt")).isEqualTo(raw);

        assertThat(server.send("PUT /bar", "unavailable").status()).isEqualTo(200);
        assertThat(rows()[3]).matches("\\.#\\.{50,}#\\.+#+\\.+#+\\.+");
    }

    @Test
    void everyCommandOfTheSocketHasItsPath() throws IOException {
        server.send("POST /text?alert", "FIRE");
        server.send("POST /dismiss", "");
        assertThat(rows()).startsWith("Before");
        server.send("POST /sleep", "");
        assertThat(server.get("/status")).contains("\"asleep\": true");
        server.send("POST /wake", "");
        server.send("POST /qr", "two words\n");
        assertThat(server.get("/screenshot?format=txt")).contains("#".repeat(14));
        server.send("POST /show", "[[page]]\nrows = ['Page']");
        assertThat(server.get("/glass.txt")).contains("#");
        server.send("POST /clear", "");
        assertThat(server.get("/glass.txt")).isBlank();
    }

    @Test
    void theBacklightShowsInTheStatus() throws IOException {
        server.send("PUT /backlight", "30\n");
        assertThat(server.get("/status")).contains("\"level\": 30,", "\"served\": true");
    }

    @Test
    void aKeyChoosesFromACommandsMenu() throws Exception {
        Process menu = HttpServerProcess.lcmctl(folder, "menu Tea Coffee");
        while (rows()[0].equals("Before")) {
            Thread.sleep(50);
        }
        server.send("POST /press/down", "");
        server.send("POST /press/enter", "");
        assertThat(menu.inputReader().lines()).containsExactly("Coffee");
    }

    @Test
    void wrongInputGetsTheCommandLinesOwnMessage() throws IOException {
        String said = HttpServerProcess.lcmctl(folder, "text --row 9 Hi")
                .inputReader()
                .readLine();
        assertThat("lcmctl: " + server.send("PUT /text?row=9", "Hi").text().strip())
                .isEqualTo(said);
    }

    @ParameterizedTest
    @CsvSource({
        "PUT /text?row=9, Hi, 400",
        "PUT /text?rwo=1, Hi, 400",
        "PUT /text?for=-1, Hi, 400",
        "PUT /text?follow, Hi, 400",
        "PUT /text?file=pom.xml, '', 400",
        "PUT /text?font=pom.xml, Hi, 400",
        "PUT /text?config=pom.xml, Hi, 400",
        "PUT /text?snapshot=glass.png, Hi, 400",
        "PUT /text?module=dogm128, Hi, 400",
        "PUT /text?row=%zz, Hi, 400",
        "PUT /image, ../docs/images/title.png, 400",
        "PUT /bar, lots, 400",
        "PUT /bar?label=%FC, 5, 400",
        "PUT /show, [value.x]~command='true', 400",
        "PUT /set, nobody=1, 400",
        "PUT /power-down, '', 404",
        "PUT /text/hello, '', 404",
        "PUT /backlight, 101, 400",
        "POST /press/sideways, '', 400",
        "GET /text, '', 405",
        "GET /press/up, '', 405",
        "PUT /status, '', 405",
        "GET /../pom.xml, '', 404",
        "GET /HttpRoutes.class, '', 404"
    })
    void aWrongRequestChangesNothing(String request, String body, int status) throws IOException {
        assertThat(server.send(request, body.replace('~', '\n')).status()).isEqualTo(status);
        assertThat(rows()).startsWith("Before", "");
    }

    @ParameterizedTest
    @CsvSource({
        "Origin: http://example.org, 403",
        "Origin: null, 403",
        "Origin: http://127.0.0.1:1, 403",
        "Host: example.org, 403",
        "Host: localhost.example.org, 403",
        "Host: 192.0.2.1, 403",
        "Host: localhost:8080, 200",
        "Content-Length: 65537, 413"
    })
    void aRequestIsJudgedByItsHeaders(String header, int status) throws IOException {
        assertThat(server.send("PUT /text", "After", header).status()).isEqualTo(status);
        assertThat(rows()).startsWith(status == 200 ? "After" : "Before");
    }

    @Test
    void slowClientsHoldUpNoOther() throws IOException {
        try (Socket headers = server.begin("PUT /text HTTP/1.1\r\nHo");
                Socket body = server.begin("PUT /text HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nHalf")) {
            server.send("PUT /text", "Quick");
            assertThat(headers.getInputStream().available()
                            + body.getInputStream().available())
                    .isZero();
        }
        assertThat(rows()).startsWith("Quick");
    }

    @Test
    void aPageIsToldOfAChange() throws IOException {
        try (Socket page = server.begin("GET /events HTTP/1.1\r\nHost: localhost\r\n\r\n")) {
            BufferedReader events = new BufferedReader(new InputStreamReader(page.getInputStream(), UTF_8));
            assertThat(events.lines().anyMatch("data: changed"::equals))
                    .as("the first event")
                    .isTrue();
            server.send("PUT /text", "After");
            assertThat(events.lines().anyMatch("data: changed"::equals))
                    .as("the second")
                    .isTrue();
            server.send("POST /press/up", "");
            assertThat(events.lines().anyMatch("data: {\"key\": \"up\", \"kind\": \"press\"}"::equals))
                    .isTrue();
        }
    }

    @Test
    void thePageMayLoadNothingFromElsewhere() throws IOException {
        Response page = server.send("GET /", "");
        assertThat(page.headers()).contains("text/html", "default-src 'self'");
        assertThat(page.text() + server.get("/page.js") + server.get("/page.css"))
                .doesNotContain("://");
    }

    @Test
    void anotherAddressNeedsATokenFromAFile(@TempDir Path own) throws Exception {
        Process refused = HttpServerProcess.lcmctl(own, "serve --http 0.0.0.0:0");
        assertThat(refused.inputReader().readLine()).contains("--http-token-file");
        assertThat(refused.waitFor()).isEqualTo(2);

        Path token = HttpServerProcess.tokenFile(own, "\uFEFFs3cret:word-0123456789\r\n");
        String login = Base64.getEncoder().encodeToString("anyone:s3cret:word-0123456789".getBytes(UTF_8));
        try (HttpServerProcess guarded = new HttpServerProcess(own, "--http 0.0.0.0:0 --http-token-file " + token)) {
            for (String wrong :
                    new String[] {"Accept: */*", "Authorization: Bearer s3cret", "Authorization: Basic !"}) {
                assertThat(guarded.send("GET /glass.txt", "", wrong).status())
                        .as(wrong)
                        .isEqualTo(401);
            }
            for (String right : new String[] {"Bearer s3cret:word-0123456789", "Basic " + login}) {
                assertThat(guarded.send("PUT /text", "Hi", "Authorization: " + right, "Host: nas.fritz.box")
                                .status())
                        .isEqualTo(200);
            }
        }
    }
}
