package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Requests for the process of an external agent. */
public sealed interface AgentRequest {
    /** Gives true if it started a process, and false if the agent has one. {@code variables} add to the run's. */
    record StartAgent(String agent, List<String> command, Map<String, String> variables, String directory)
            implements AgentRequest, Request.Awaited {
        static final EffectKind KIND = new EffectKind(
                "start_agent",
                Resource.PROCESS,
                ErrorType.AGENT,
                request -> "the start of agent " + request.word("agent"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return false;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("agent", agent)
                    .put("directory", directory)
                    .set("command", Json.strings(command))
                    .set("variables", Json.sorted(variables));
        }

        @Override
        public String activity() {
            return "starts " + agent;
        }
    }

    /** Sends {@code line} unless it is null, and gives the next line that the agent writes. */
    record AgentLine(String agent, @Nullable String line) implements AgentRequest, Request.Awaited {
        static final EffectKind KIND = new EffectKind(
                "agent_line",
                Resource.PROCESS,
                ErrorType.AGENT,
                request -> "a dialogue with agent " + request.word("agent"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return false;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("agent", agent).put("line", line);
        }

        @Override
        public String activity() {
            return "waits for a line from " + agent;
        }
    }

    /** Ends the agent's process, if it has one. */
    record StopAgent(String agent) implements AgentRequest, Request.Release {
        static final EffectKind KIND = new EffectKind(
                "stop_agent",
                Resource.PROCESS,
                ErrorType.AGENT,
                request -> "the end of agent " + request.word("agent"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("agent", agent);
        }
    }

    /** A line to an agent, if one was sent, and the line that came back. */
    record Exchange(AgentLine sent, String received) {}

    /**
     * Restarts the agent and repeats the exchanges. If it answers a line of the {@code dialogue} differently this time, that
     * answer is the reply.
     */
    record ResumeAgent(StartAgent start, List<Exchange> setup, List<Exchange> dialogue, AgentLine next)
            implements AgentRequest, Request.Resumption {}
}
