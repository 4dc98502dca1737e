package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.host.ModelMode;
import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.requests.ModelRequest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfflineModelTest extends HostFixture {
    @BeforeEach
    void goOffline() {
        machine.network = false;
        host = new LiveHost(machine, ModelMode.OFFLINE);
    }

    @Test
    void quotesFiftyCodePoints() throws Exception {
        messages = List.of(new ChatMessage("system", "s"), new ChatMessage("user", "😀".repeat(60)));
        var message = new ChatMessage("assistant", "[mock response to: " + "😀".repeat(50) + "]");
        assertEquals(new Reply.Answer(message, Reply.Finish.COMPLETE, "small", 60, 42, 0), chat());
    }

    @Test
    void streamsWordByWord() throws Exception {
        List<String> chunks = new ArrayList<>();
        assertEquals(chat(), stream(chunks));
        assertEquals(List.of("[mock ", "response ", "to: ", "hi]"), chunks);
    }

    @Test
    void fillsASchema() throws Exception {
        schema = """
                {type:'object', properties:{s:{type:['null','string']}, n:{type:'number'}, e:{enum:['a','b']},
                 tags:{type:'array', items:{type:'string'}}, map:{type:'object', additionalProperties:{type:'string'}},
                 pair:{type:'array', prefixItems:[{type:'integer'},{type:'boolean'}]},
                 either:{anyOf:[{type:'null'},{type:'integer'}]}, tree:{$ref:'#/$defs/T'}},
                 $defs:{T:{type:'object', required:['kids','next'], properties:{kids:{type:'array', items:{$ref:'#/$defs/T'}},
                  next:{oneOf:[{$ref:'#/$defs/T'},{type:'null'}]}, twin:{$ref:'#/$defs/T'}}}}}""";
        assertEquals(
                wire(
                        "{s:'[mock s]', n:0.0, e:'a', tags:['[mock tags item]'], map:{}, pair:[0,false], either:0, tree:{kids:[], next:null}}"),
                answer().message().content());
    }

    @Test
    void autoWarnsOncePerConnection() throws Exception {
        host = new LiveHost(machine, ModelMode.AUTO);
        machine.variables.put("KEY", "");
        assertEquals(answer(), answer());
        assertEquals(
                List.of(
                        "err:warning: connection `main` has no key: KEY is not set; the offline model answers instead\n"),
                machine.printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {provider:'openai'}          | OPENAI_API_KEY
            {provider:'anthropic'}       | ANTHROPIC_API_KEY
            {provider:'gemini'}          | GOOGLE_API_KEY
            {api_key_env:'MINE'}         | MINE
            {api_key_env:'sk-secret'}    | not the key
            {}                           | no known provider
            """)
    void liveNamesTheUnsetVariable(String config, String words) throws Exception {
        host = new LiveHost(machine, ModelMode.LIVE);
        connection = config;
        assertFails("ConnectionError::AuthenticationFailed", words, chat());
        assertFails("ConnectionError::AuthenticationFailed", words, await(new ModelRequest.OpenStream(call())));
    }
}
