package dev.concerto.connectors.http;

/** Takes one response, on the host's event loop. It hears the end of the body or one fault, unless it cancels first. */
public interface ResponseHandler {
    /** Gives what is to read the body. */
    BodyReader onResponse(HttpExchange exchange, ResponseHead head) throws HttpFault;

    void onFault(HttpFault fault);
}
