package dev.concerto.journal;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.requests.AgentRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.StreamRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/**
 * The streams and agent processes that were open at a crash. They are reopened when the resumed program next uses
 * them.
 */
public final class InterruptedSessions {
    private static final String SETUP_LINE = "{\"type\":\"init\",";

    private record Stream(ModelCall call, StringBuilder seen) {}

    private record Agent(
            AgentRequest.StartAgent start, List<AgentRequest.Exchange> setup, List<AgentRequest.Exchange> dialogue) {}

    private final Map<EffectId, Stream> streams = new HashMap<>();
    private final Map<String, Agent> agents = new HashMap<>();

    /** Takes note of an effect whose reply came from the recording. */
    public void replayed(EffectId id, Request request, Reply reply) {
        if (!(reply instanceof Reply.Data(JsonNode value))) {
            ended(request);
            return;
        }
        switch (request) {
            case ModelRequest.OpenStream(ModelCall call) -> streams.put(id, new Stream(call, new StringBuilder()));
            case StreamRequest.NextChunk(EffectId stream)
            when streams.containsKey(stream) -> streams.get(stream).seen().append(value.stringValue(""));
            case AgentRequest.StartAgent start -> {
                Agent former = value.booleanValue(true) ? null : agents.get(start.agent());
                agents.put(
                        start.agent(),
                        new Agent(start, former == null ? new ArrayList<>() : former.setup(), new ArrayList<>()));
            }
            case AgentRequest.AgentLine line
            when agents.containsKey(line.agent()) ->
                add(agents.get(line.agent()), new AgentRequest.Exchange(line, value.stringValue("")));
            default -> ended(request);
        }
    }

    private static void add(Agent agent, AgentRequest.Exchange exchange) {
        String line = exchange.sent().line();
        boolean isSetup = agent.dialogue().isEmpty() && (line == null || line.startsWith(SETUP_LINE));
        (isSetup ? agent.setup() : agent.dialogue()).add(exchange);
    }

    /** Forgets the stream or agent that a request closes, or that cancelling it has made unusable. */
    public void ended(Request request) {
        switch (request) {
            case StreamRequest.NextChunk(EffectId stream) -> streams.remove(stream);
            case StreamRequest.CloseStream(EffectId stream) -> streams.remove(stream);
            case AgentRequest.StopAgent(String agent) -> agents.remove(agent);
            default -> {}
        }
    }

    /** Whether restarting the agent would make it repeat earlier steps of this dialogue. */
    public boolean repeatsWork(Request.Awaited request) {
        Agent agent = request instanceof AgentRequest.AgentLine line ? agents.get(line.agent()) : null;
        return agent != null && !agent.dialogue().isEmpty();
    }

    /**
     * Wraps the first use of an interrupted stream or agent in a resumption. Any other request is returned as it is.
     */
    public Request.Awaited forLiveHost(Request.Awaited request) {
        if (request instanceof StreamRequest.NextChunk next && streams.containsKey(next.stream())) {
            Stream stream = streams.remove(next.stream());
            return new StreamRequest.ResumeStream(stream.call(), stream.seen().toString(), next);
        }
        if (request instanceof AgentRequest.AgentLine next && agents.containsKey(next.agent())) {
            Agent agent = agents.remove(next.agent());
            return new AgentRequest.ResumeAgent(agent.start(), agent.setup(), agent.dialogue(), next);
        }
        if (request instanceof AgentRequest.StartAgent start) {
            agents.remove(start.agent());
        }
        return request;
    }
}
