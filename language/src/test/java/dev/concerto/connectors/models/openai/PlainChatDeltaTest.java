package dev.concerto.connectors.models.openai;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainChatDeltaTest {
    private final PlainChatDelta deltas = new PlainChatDelta();

    private String textOf(String event) {
        return deltas.textOf(event.replace('\'', '"'), "m");
    }

    @Test
    void anEventLikeTheLastGivesItsOwnText() {
        assertEquals("one", textOf("{'choices':[{'delta':{'content':'one'}}]}"));
        assertEquals("two\n", textOf("{'choices':[{'delta':{'content':'two\\n'}}]}"));
        assertEquals("three", textOf("{'choices':[{'delta':{'content':'three'}}],'obfuscation':'x'}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'choices':[{'delta':{'content':'a\\n\\u00e9'}}]}",
                "{'id':'c','created':1,'model':'m','choices':[{'index':0,'delta':{'content':'a\\né'},'logprobs':null,'finish_reason':null}],'usage':null,'obfuscation':'xy'}",
                " { 'choices' : [ { 'delta' : { 'role' : 'assistant' , 'content' : 'a\\né' } } ] } "
            })
    void readsTheTextOfAPlainEvent(String event) {
        assertEquals("a\né", textOf(event));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'model':'other','choices':[{'delta':{'content':'a'}}]}",
                "{'choices':[{'delta':{'content':'a'},'finish_reason':'stop'}]}",
                "{'choices':[{'delta':{'content':'a'},'error':'down'}]}",
                "{'choices':[{'delta':{'content':'a'}}],'error':'down'}",
                "{'choices':[{'delta':{'content':'a'}}],'\\u0065rror':'down'}",
                "{'choices':[{'delta':{'content':'a'}}],'type':'error'}",
                "{'choices':[{'delta':{'content':'a'}}],'usage':{'prompt_tokens':1}}",
                "{'choices':[{'delta':{'content':'a','reasoning':'why'}}]}",
                "{'choices':[{'delta':{'content':'a','refusal':'no'}}]}",
                "{'choices':[{'delta':{'content':'a'}},{'delta':{'content':'b'}}]}",
                "{'choices':[{'delta':{'content':null}}]}",
                "{'choices':[{'delta':{'content':'a'}}]} x",
                "{'choices':[{'delta':{'content':'a'}}]",
                "[DONE]"
            })
    void leavesAnyOtherToTheFullReader(String event) {
        assertNull(textOf(event));
        textOf("{'choices':[{'delta':{'content':'like it'}}]}");
        assertNull(textOf(event));
    }
}
