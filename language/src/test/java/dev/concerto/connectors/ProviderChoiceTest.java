package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderChoiceTest extends HostFixture {
    private static final List<ModelCall.Tool> TOOLS = List.of(new ModelCall.Tool("f", "does", json("{type:'object'}")));

    private FakeServer.Seen request() throws InterruptedException {
        server.reply(400, "");
        chat();
        return server.seen.getLast();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            openai,    '',   gpt-6-astra, '',   false, /v1/chat/completions
            openai,    '',   gpt-6-astra, '',   true,  /v1/responses
            openai,    '',   gpt-5.6-sol, '',   true,  /v1/chat/completions
            openai,    '',   gpt-5.6-sol, high, true,  /v1/responses
            openai,    '',   gpt-5.2,     high, true,  /v1/chat/completions
            openai,    chat, gpt-6-astra, '',   true,  /v1/chat/completions
            custom,    '',   gpt-6-astra, '',   true,  /v1/chat/completions
            anthropic, chat, claude,      '',   false, /v1/chat/completions
            """)
    void choosesTheApi(String provider, String api, String name, String effort, boolean hasTools, String path)
            throws Exception {
        configure("provider:'" + provider + "', api:'" + api + "'");
        model = name;
        settings = "{reasoning_effort:'" + effort + "'}";
        tools = hasTools ? TOOLS : List.of();
        assertEquals(path, request().target());
    }

    @Test
    void aMissingModelNameIsTheUsualOneOrAnError() throws Exception {
        model = "";
        assertFails("AgentError::ModelNotFound", "default_model", chat());
        configure("provider:'openai'");
        assertEquals("gpt-4o-mini", Json.text(request().json(), "model"));
    }

    @ParameterizedTest
    @CsvSource({"ollama,llama3.1,false", "google,gemini-2.5-pro,false", "google,gemini-3-flash,true"})
    void aSchemaNeverShutsOutTools(String provider, String name, boolean enforced) throws Exception {
        configure("provider:'" + provider + "'");
        model = name;
        schema = "{type:'string'}";
        assertTrue(request().json().has("response_format"));
        tools = TOOLS;
        assertEquals(enforced, request().json().has("response_format"));
    }

    @Test
    void ollamaIsFoundWithoutTheVersionInItsUrl() throws Exception {
        configure("provider:'ollama', base_url:'" + server.url() + "'");
        assertEquals("/v1/chat/completions", request().target());
    }

    @Test
    void thinkingThatIsOnlyInTheTotalCountsAsOutput() throws Exception {
        server.reply(
                200,
                wire(
                        "{choices:[{message:{content:'a'}}], usage:{prompt_tokens:3, completion_tokens:1, total_tokens:10}}"));
        assertEquals(7, answer().tokensOut());
    }
}
