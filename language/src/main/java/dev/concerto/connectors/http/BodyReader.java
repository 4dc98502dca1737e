package dev.concerto.connectors.http;

/** Takes a response's body as it arrives. A fault that it throws ends the exchange, and goes to the exchange's handler. */
public interface BodyReader {
    BodyReader DISCARD = new BodyReader() {
        @Override
        public void read(byte[] bytes) {}

        @Override
        public void end() {}
    };

    void read(byte[] bytes) throws HttpFault;

    void end() throws HttpFault;
}
