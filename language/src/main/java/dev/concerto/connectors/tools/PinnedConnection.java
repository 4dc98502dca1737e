package dev.concerto.connectors.tools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.util.List;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * One exchange with an address that has been checked. The JDK's clients would look the name up again, and its owner
 * could then answer with a private address.
 */
final class PinnedConnection {
    private static final int CONNECT_MILLIS = 10_000;

    private PinnedConnection() {}

    static ResponseReader.Response exchange(
            HttpMessage message, List<InetAddress> addresses, Supplier<SSLSocketFactory> tls) throws ToolFault {
        byte[] bytes = message.bytes();
        try (Socket plain = connect(addresses, message.port());
                Socket socket = message.isSecure() ? secure(plain, message, tls.get()) : plain) {
            socket.getOutputStream().write(bytes);
            socket.getOutputStream().flush();
            return new ResponseReader(new BufferedInputStream(socket.getInputStream())).read();
        } catch (SSLException e) {
            throw ToolFault.failed("TLS failed: " + e.getMessage());
        } catch (IOException e) {
            throw ToolFault.failed("the connection broke before the response was complete");
        }
    }

    private static Socket connect(List<InetAddress> addresses, int port) throws IOException, ToolFault {
        for (InetAddress address : addresses) {
            Socket socket = new Socket(Proxy.NO_PROXY);
            try {
                socket.connect(new InetSocketAddress(address, port), CONNECT_MILLIS);
                return socket;
            } catch (IOException unreachable) {
                socket.close();
            }
        }
        throw ToolFault.failed("cannot connect");
    }

    /** The certificate must be that of the URL's host. */
    private static Socket secure(Socket plain, HttpMessage message, SSLSocketFactory factory) throws IOException {
        SSLSocket socket = (SSLSocket) factory.createSocket(plain, message.url().getHost(), message.port(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        return socket;
    }
}
