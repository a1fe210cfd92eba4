package org.lcm4j.cli.serve.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TcpOwnersTest {
    @Test
    void aConnectionHasItsOwnerOnlyWhileItsClientHoldsIt(@TempDir Path own) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            InetSocketAddress to = (InetSocketAddress) server.getLocalSocketAddress();
            Socket client = new Socket(to.getAddress(), to.getPort());
            InetSocketAddress from = (InetSocketAddress) client.getLocalSocketAddress();
            assertThat(TcpOwners.of(from, to)).hasValue((Integer) Files.getAttribute(own, "unix:uid"));

            client.close();

            assertThat(TcpOwners.of(from, to)).isEmpty();
        }
    }
}
