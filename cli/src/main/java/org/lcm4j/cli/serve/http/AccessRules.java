package org.lcm4j.cli.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.serve.net.LocalUsers;

/** Decides who may use the HTTP server: by the name they call it, the site they come from, and their token or else their user. */
final class AccessRules {
    private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");

    /** No stranger can register a name under these, so none can be pointed at us from outside. */
    private static final List<String> LOCAL_DOMAINS = List.of("", ".local", ".lan", ".home.arpa", ".internal");

    private final Set<String> names = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));
    private final byte @Nullable [] token;
    private final LocalUsers users;

    AccessRules(InetSocketAddress address, Optional<Path> tokenFile, LocalUsers users) throws IOException {
        this.users = users;
        if (tokenFile.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            throw new IllegalArgumentException("other machines can reach --http on that address, so it needs a token;"
                    + " put a long random word in a file, and name the file with --http-token-file");
        }
        token = tokenFile.isPresent() ? readToken(tokenFile.get()) : null;
        names.add(address.getHostString().toLowerCase(Locale.ROOT));
        if (Files.isReadable(HOST_NAME)) {
            String machine = Files.readString(HOST_NAME).strip().toLowerCase(Locale.ROOT);
            LOCAL_DOMAINS.forEach(domain -> names.add(machine + domain));
        }
    }

    private static byte[] readToken(Path file) throws IOException {
        String text = TextFile.read(file).strip();
        if (!text.matches("[!-~]{16,1024}")) {
            throw new IllegalArgumentException(UserFiles.name(file) + " must hold the token alone: one word of 16 to"
                    + " 1,024 ASCII letters, digits and signs, such as 'openssl rand -hex 16' prints");
        }
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(file);
        if (rights.contains(PosixFilePermission.OTHERS_READ) || rights.contains(PosixFilePermission.OTHERS_WRITE)) {
            throw new IllegalArgumentException(
                    UserFiles.name(file) + " is open to every user, so its token is no secret;" + " run 'chmod o= "
                            + UserFiles.name(file) + "', and put a new token in it");
        }
        return text.getBytes(UTF_8);
    }

    void check(HttpExchange exchange) throws HttpRefusal {
        // A site can point a name of its own at our address, and a browser then lets that site's scripts in.
        // They would lack the token, so with one any name will do.
        String host = header(exchange, "Host").toLowerCase(Locale.ROOT);
        if (token == null
                && !isOurs(
                        host.replaceFirst(":\\d*$", ""),
                        exchange.getLocalAddress().getAddress())) {
            throw new HttpRefusal(
                    403,
                    "the Host header does not name this machine; use its address or host name, or set http-token-file");
        }
        String origin = header(exchange, "Origin").toLowerCase(Locale.ROOT);
        if (!origin.isEmpty() && !origin.equals("http://" + host) && !origin.equals("https://" + host)) {
            throw new HttpRefusal(403, "a page of another site may not use this display");
        }
        if (token != null && !MessageDigest.isEqual(token, offeredToken(header(exchange, "Authorization")))) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Basic realm=\"lcmctl: the token is the password\"");
            throw new HttpRefusal(401, "send the server's token, as 'Authorization: Bearer TOKEN' or as the password");
        }
        Optional<String> stranger = token == null
                ? users.refusal(exchange.getRemoteAddress(), exchange.getLocalAddress())
                : Optional.empty();
        if (stranger.isPresent()) {
            throw new HttpRefusal(403, stranger.get() + ", or give the server a token with http-token-file");
        }
    }

    private static String header(HttpExchange exchange, String name) {
        return String.join(",", exchange.getRequestHeaders().getOrDefault(name, List.of()));
    }

    private boolean isOurs(String host, InetAddress reached) {
        try {
            // Brackets make it a literal, which is never looked up.
            return names.contains(host)
                    || host.equals(reached.getHostAddress())
                    || (host.startsWith("[") && InetAddress.getByName(host).equals(reached));
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** Scripts send Bearer. A browser asks its user for Basic, and then sends it with every request of the page. */
    private static byte[] offeredToken(String authorization) {
        String[] words = authorization.strip().split(" +", 2);
        if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
            return words[1].getBytes(UTF_8);
        }
        try {
            String login = new String(Base64.getDecoder().decode(words[words.length - 1]), UTF_8);
            return words[0].equalsIgnoreCase("Basic")
                    ? login.substring(login.indexOf(':') + 1).getBytes(UTF_8)
                    : new byte[0];
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }
}
