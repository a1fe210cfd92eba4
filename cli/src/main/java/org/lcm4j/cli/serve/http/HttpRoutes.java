package org.lcm4j.cli.serve.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.lcm4j.api.TextFile;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.cli.command.ServedCommands.BodyUse;
import org.lcm4j.internal.session.LocalSession;

/** Turns each request into one of lcmctl's commands, and its result into the response. */
final class HttpRoutes implements HttpHandler {
    /** The longest that a response may take, which only the page's stream of events comes near. */
    static final int RESPONSE_SECONDS = 300;

    static final int LARGEST_PICTURE = 16 << 20;

    private static final int PART = 8192;
    private static final int SMALL_BODY = 64 << 10;
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final byte[] NOTHING = {};

    private final AccessRules access;
    private final LocalSession session;
    private final ServedCommands commands;
    private final ChangeEvents events;

    /** Counts bytes that have arrived and not uploads, so that a slow upload keeps no other out. */
    private final Semaphore pictureMemory = new Semaphore(
            Runtime.getRuntime().maxMemory() < 8L * LARGEST_PICTURE ? LARGEST_PICTURE : 2 * LARGEST_PICTURE);

    /** Held while a picture is decoded, which takes some 12 MB however small its file is. */
    private final Object decoding = new Object();

    HttpRoutes(AccessRules access, LocalSession session, ServedCommands commands, ChangeEvents events) {
        this.session = session;
        this.access = access;
        this.commands = commands;
        this.events = events;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Content-Security-Policy", "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
        try (exchange) {
            try {
                access.check(exchange);
                route(
                        exchange,
                        Objects.requireNonNullElse(exchange.getRequestURI().getPath(), ""));
            } catch (HttpRefusal refusal) {
                send(exchange, refusal.status, TEXT, (refusal.getMessage() + "\n").getBytes(UTF_8));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void route(HttpExchange exchange, String path) throws IOException, HttpRefusal, InterruptedException {
        switch (path) {
            case "/" -> sendFile(exchange, "page.html", "text/html; charset=utf-8");
            case "/page.css" -> sendFile(exchange, "page.css", "text/css; charset=utf-8");
            case "/page.js", "/connection.js", "/glass.js" ->
                sendFile(exchange, path.substring(1), "text/javascript; charset=utf-8");
            case "/glass.png" -> read(exchange, "image/png", "screenshot", "--format=png", "-");
            case "/glass.txt" -> read(exchange, TEXT, "screenshot", "-");
            case "/status" -> read(exchange, "application/json", "status", "--json");
            case "/screenshot" -> {
                List<String> line = lineOf(exchange, "screenshot", "-");
                String format = String.join(" ", line).toLowerCase(Locale.ROOT);
                read(
                        exchange,
                        format.contains("=png")
                                ? "image/png"
                                : format.contains("=pbm") ? "image/x-portable-bitmap" : TEXT,
                        line.toArray(String[]::new));
            }
            case "/events", "/view" -> {
                allow(exchange, "GET");
                events.stream(
                        exchange,
                        RESPONSE_SECONDS - 10,
                        path.equals("/view") ? new ViewFeed(session, commands) : ChangeEvents.CHANGES);
            }
            default -> command(exchange, path.replaceFirst("^/", "").split("/", 2));
        }
    }

    /** Runs the command that a path names. Its argument is the rest of the path, as in /press/up, or else the body. */
    private void command(HttpExchange exchange, String[] path) throws IOException, HttpRefusal {
        String name = path[0];
        BodyUse use = ServedCommands.bodyUseOf(name)
                .filter(each -> each == BodyUse.ARGUMENT || (each == BodyUse.INPUT && path.length == 1))
                .orElseThrow(() -> new HttpRefusal(
                        404,
                        "there is nothing here; GET /, /glass.png, /glass.txt or /events, or name one of "
                                + ServedCommands.names()));
        allow(exchange, "PUT", "POST");
        if (path.length > 1) {
            answer(exchange, lineOf(exchange, name, path[1]), NOTHING);
        } else {
            changeWithBody(exchange, name, use, name.equals("image") ? LARGEST_PICTURE : SMALL_BODY);
        }
    }

    private static void allow(HttpExchange exchange, String... methods) throws HttpRefusal {
        if (!List.of(methods).contains(exchange.getRequestMethod())) {
            exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
            throw new HttpRefusal(405, "this takes " + String.join(" or ", methods));
        }
    }

    private static void sendFile(HttpExchange exchange, String name, String type) throws IOException, HttpRefusal {
        allow(exchange, "GET", "HEAD");
        try (InputStream file = Objects.requireNonNull(HttpRoutes.class.getResourceAsStream(name), name)) {
            send(exchange, 200, type, file.readAllBytes());
        }
    }

    /** The query is ignored, since dashboards add one to get past their caches. */
    private void read(HttpExchange exchange, String type, String... line) throws IOException, HttpRefusal {
        allow(exchange, "GET", "HEAD");
        send(exchange, 200, type, run(List.of(line), NOTHING).output());
    }

    private void changeWithBody(HttpExchange exchange, String command, BodyUse use, int limit)
            throws IOException, HttpRefusal {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        requireAtMost(length == null ? 0 : Long.parseLong(length), limit);
        InputStream upload = exchange.getRequestBody();
        // In parts, since a buffer that grows would take up to three times their size.
        List<byte[]> parts = new ArrayList<>();
        int size = 0;
        int reserved = 0;
        try {
            for (byte[] part = upload.readNBytes(PART); part.length > 0; part = upload.readNBytes(PART)) {
                size += part.length;
                requireAtMost(size, limit);
                if (size > SMALL_BODY) {
                    if (!pictureMemory.tryAcquire(part.length)) {
                        throw new HttpRefusal(503, "too many large pictures are arriving at once; try again");
                    }
                    reserved += part.length;
                }
                parts.add(part);
            }
            if (command.equals("image")) {
                synchronized (decoding) {
                    answer(exchange, lineOf(exchange, command, "-"), join(parts, size));
                }
            } else {
                byte[] body = join(parts, size);
                answer(exchange, lineOf(exchange, command, use == BodyUse.INPUT ? "-" : argument(body)), body);
            }
        } finally {
            pictureMemory.release(reserved);
        }
    }

    /** Empties the list, so that its bytes are not held twice. */
    private static byte[] join(List<byte[]> parts, int size) {
        ByteBuffer whole = ByteBuffer.allocate(size);
        parts.forEach(whole::put);
        parts.clear();
        return whole.array();
    }

    private static void requireAtMost(long length, int limit) throws HttpRefusal {
        if (length > limit) {
            throw new HttpRefusal(413, "the body is too large; the limit is 16 MiB for /image and 64 KiB elsewhere");
        }
    }

    /** Returns a command with the query as its options, and with its argument unless that is blank. */
    private static List<String> lineOf(HttpExchange exchange, String command, String argument) throws HttpRefusal {
        List<String> line = new ArrayList<>(List.of(command));
        for (String pair : Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                .split("&", -1)) {
            try {
                // curl sends letters as they are, and the JDK's server takes each of their bytes for a character.
                ByteBuffer bytes = ISO_8859_1.encode(URLDecoder.decode(pair, ISO_8859_1));
                line.addAll(
                        pair.isEmpty()
                                ? List.of()
                                : List.of("--" + UTF_8.newDecoder().decode(bytes)));
            } catch (CharacterCodingException e) {
                throw new HttpRefusal(400, "the query is not valid UTF-8; encode it as that");
            }
        }
        line.add("--");
        line.addAll(argument.isBlank() ? List.of() : List.of(argument));
        return line;
    }

    private void answer(HttpExchange exchange, List<String> line, byte[] body) throws IOException, HttpRefusal {
        String warnings = run(line, body).message().strip();
        send(exchange, 200, TEXT, warnings.isEmpty() ? NOTHING : (warnings + "\n").getBytes(UTF_8));
    }

    private static String argument(byte[] body) throws HttpRefusal {
        try (TextFile text = TextFile.open(new ByteArrayInputStream(body))) {
            return text.readAll().strip();
        } catch (IOException e) {
            throw new HttpRefusal(400, String.valueOf(e.getMessage()));
        }
    }

    private ServedCommands.Result run(List<String> line, byte[] body) throws HttpRefusal {
        ServedCommands.Result result = commands.run(line, body);
        if (result.status() != 0) {
            throw new HttpRefusal(
                    result.status() == 2 ? 400 : 500, result.message().strip());
        }
        return result;
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        }
    }
}
