package dev.concerto.tests.models;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModelRunTest extends CommandFixture {
    private static final String KEY = "test-key-4711";
    private static final String ASK =
            "PUSH arg:'Hello'; CALL_MODEL model:'Guide', argc:1; PROPAGATE; FIELD_GET name:'text';" + PRINT;

    private ChatServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = new ChatServer();
        environment.put("GUIDE_KEY", KEY);
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private String program(String tools, String code) {
        String doubling = Ir.function("double", "LOAD_LOCAL name:'n'; PUSH arg:2; MUL; RETURN", "n");
        return Ir.module("""
                connections:[{name:'local', config:{provider:'openai', base_url:'%s', api_key_env:'GUIDE_KEY'}}],
                models:[{name:'Guide', connection:'local', config:{base:'small', system_prompt:'Be brief.'}, tools:[%s]}],
                tools:[{name:'Calc', description:'Calculates', methods:[%s],
                        tool_schemas:[{method_name:'Calc::double', description:'Doubles a number'}]}],
                schemas:[{name:'City', json_schema:{type:'object', required:['name', 'size'],
                          properties:{name:{type:'String'}, size:{type:'Int'}}}}],
                """.formatted(server.url(), tools, doubling), Ir.function("main", code));
    }

    @Test
    void aTextCallGoesToTheServer() {
        server.willSay("{content:'Grüß dich'}");
        assertEquals(Outcome.printing("Grüß dich\n"), run(program("", ASK), "--live"));
        ChatServer.Request request = server.requests.getFirst();
        assertEquals("/v1/chat/completions", request.path());
        assertEquals("Bearer " + KEY, request.authorization());
        assertEquals(
                Json.parseLeniently("[{role:'system', content:'Be brief.'}, {role:'user', content:'Hello'}]"),
                request.body().path("messages"));
    }

    @Test
    void aSchemaCallGivesAStruct() {
        server.willSay("{content:'{\"size\": 3, \"name\": \"Ulm\"}'}");
        String code = "PUSH arg:'Name one'; CALL_MODEL_SCHEMA model:'Guide', schema:'City', argc:1; PROPAGATE;" + PRINT;
        assertEquals(Outcome.printing("City {name: Ulm, size: 3}\n"), run(program("", code)));
        assertEquals(
                "integer",
                server.requests
                        .getFirst()
                        .body()
                        .at("/response_format/json_schema/schema/properties/size/type")
                        .asString());
    }

    @Test
    void aToolCallIsRunAndAnswered() {
        server.willSay("{tool_calls:[{id:'c1', type:'function', function:{name:'double', arguments:'{\"n\": 21}'}}]}");
        server.willSay("{content:'It is 42'}");
        assertEquals(Outcome.printing("It is 42\n"), run(program("'Calc'", ASK), "--quiet"));
        assertEquals(
                "double",
                server.requests.getFirst().body().at("/tools/0/function/name").asString());
        assertEquals(
                Json.parseLeniently("{role:'tool', content:'42', tool_call_id:'c1'}"),
                server.requests.getLast().body().at("/messages/3"));
    }

    @Test
    void aRefusedKeyFailsTheRunAndIsNotShown() {
        Outcome outcome = run(program("", ASK));
        outcome.assertFails(1, "GUIDE_KEY");
        assertFalse(outcome.err().contains(KEY), outcome.err());
    }

    @Test
    void offlineSendsNothingEvenWithAKey() {
        assertEquals(Outcome.printing("[mock response to: Hello]\n"), run(program("", ASK), "--offline"));
        assertEquals(List.of(), server.requests);
    }

    @Test
    void withoutAKeyTheOfflineModelAnswersAfterOneWarning() {
        environment.clear();
        Outcome outcome = run(program("", ASK + ";" + ASK));
        assertEquals(new Outcome(0, "[mock response to: Hello]\n".repeat(2), outcome.err()), outcome);
        assertTrue(outcome.err().matches("warning: .*GUIDE_KEY.*\n"), outcome.err());
    }

    @Test
    void liveNeedsTheKey() {
        environment.clear();
        run(program("", ASK), "--live").assertFails(1, "GUIDE_KEY is not set");
        assertEquals(List.of(), server.requests);
    }
}
