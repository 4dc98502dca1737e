package dev.concerto.runtime.agents;

import dev.concerto.ir.IrModule;
import dev.concerto.runtime.io.RunServices;
import dev.concerto.runtime.models.Attachments;
import dev.concerto.text.Json;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.json.JsonValues;
import java.util.function.UnaryOperator;
import tools.jackson.databind.node.ObjectNode;

/** A declared agent with its {@link Attachments}. All its copies share one process. */
public final class AgentRef extends DeclaredObject {
    private final AgentLink link;
    private final Attachments attachments;

    public AgentRef(IrModule.Agent definition, RunServices services) {
        this(new AgentLink(definition, services), Attachments.NONE);
    }

    private AgentRef(AgentLink link, Attachments attachments) {
        super("agent", "Agent", link.name());
        this.link = link;
        this.attachments = attachments;
    }

    public AgentRef with(UnaryOperator<Attachments> change) {
        return new AgentRef(link, change.apply(attachments));
    }

    AgentLink link() {
        return link;
    }

    Attachments attachments() {
        return attachments;
    }

    String lineFor(String prompt) {
        if (!link.usesJson("input_format")) {
            return AgentProtocolLines.ofText(attachments.inContext(prompt));
        }
        ObjectNode message = Json.object().put("prompt", prompt);
        Object context = attachments.context();
        return AgentProtocolLines.ofJson(
                context == null ? message : message.set("context", JsonValues.toTree(context)));
    }
}
