package dev.concerto.importers.agentus;

import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.SourceSpan;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Parses statements and declarations. Types are read and dropped, since Agentus does not check them. */
final class AgentusParser {
    private final AgentusTokenCursor tokens;
    private final AgentusExpressionParser expressions;
    private final Map<String, AgentusDeclaration> declarations = new LinkedHashMap<>();

    AgentusParser(AgentusTokenCursor tokens) {
        this.tokens = tokens;
        expressions = new AgentusExpressionParser(tokens, this::block);
    }

    /** All declarations of the file, including nested ones. */
    Map<String, AgentusDeclaration> declarations() {
        return declarations;
    }

    AgentusStmt.Block program() {
        AgentusStmt.Block program = statements(tokens.peek());
        tokens.expect(AgentusToken.Kind.END, "a statement");
        return program;
    }

    private AgentusStmt.Block block() {
        tokens.expect("{");
        AgentusToken opening = tokens.last();
        AgentusStmt.Block block = tokens.nested(() -> statements(opening));
        tokens.expect("}");
        return block;
    }

    private AgentusStmt.Block statements(AgentusToken opening) {
        List<AgentusStmt.Placed> statements = new ArrayList<>();
        while (skipSeparators()) {
            AgentusToken first = tokens.peek();
            if (first.is("fn") || first.is("agent") || first.is("tool")) {
                declare();
            } else {
                statements.add(new AgentusStmt.Placed(statement(), between(first, tokens.last())));
            }
            if (!atStatementEnd()) {
                throw tokens.expected("the end of the statement");
            }
        }
        return new AgentusStmt.Block(statements, between(opening, tokens.peek()));
    }

    /** False at the end of a block. */
    private boolean skipSeparators() {
        do {
            tokens.skipLineEnds();
        } while (tokens.accept(";"));
        return !atStatementEnd();
    }

    private boolean atStatementEnd() {
        AgentusToken next = tokens.peek();
        return next.is("\n") || next.is(";") || next.is("}") || next.kind() == AgentusToken.Kind.END;
    }

    private static SourceSpan between(AgentusToken first, AgentusToken last) {
        return new SourceSpan(
                first.span().line(),
                first.span().column(),
                last.span().endLine(),
                last.span().endColumn());
    }

    private AgentusStmt statement() {
        AgentusToken word = tokens.peek();
        if (tokens.accept("let")) {
            AgentusToken name = tokens.name();
            skipAnnotation();
            tokens.expect("=");
            return new AgentusStmt.Let(name, expressions.expression());
        } else if (tokens.accept("emit") || tokens.accept("throw")) {
            return new AgentusStmt.Command(word, List.of(expressions.expression()));
        } else if (tokens.accept("return")) {
            return new AgentusStmt.Command(word, atStatementEnd() ? List.of() : List.of(expressions.expression()));
        } else if (tokens.accept("send") || tokens.accept("assert")) {
            AgentusExpr first = expressions.expression();
            if (word.is("assert") && !tokens.peek().is(",")) {
                return new AgentusStmt.Command(
                        word, List.of(first, new AgentusExpr.Literal(word, Json.NODES.stringNode("assertion failed"))));
            }
            tokens.expect(",");
            return new AgentusStmt.Command(word, List.of(first, expressions.expression()));
        }
        return compound();
    }

    private AgentusStmt compound() {
        if (tokens.accept("if")) {
            return new AgentusStmt.If(expressions.expression(), block(), otherwise());
        } else if (tokens.accept("while")) {
            return new AgentusStmt.While(expressions.expression(), block());
        } else if (tokens.accept("for")) {
            AgentusToken name = tokens.name();
            tokens.expect("in");
            return new AgentusStmt.For(name, expressions.expression(), block());
        } else if (tokens.accept("try")) {
            AgentusStmt.Block body = block();
            tokens.expect("catch");
            return new AgentusStmt.Try(body, tokens.name(), block());
        }
        AgentusExpr value = expressions.expression();
        return tokens.accept("=")
                ? new AgentusStmt.Assign(value, expressions.expression())
                : new AgentusStmt.Evaluate(value);
    }

    private AgentusStmt.Block otherwise() {
        if (!tokens.acceptAhead("else")) {
            return new AgentusStmt.Block(List.of(), tokens.last().span());
        }
        AgentusToken first = tokens.peek();
        if (!first.is("if")) {
            return block();
        }
        AgentusStmt next = compound();
        SourceSpan span = between(first, tokens.last());
        return new AgentusStmt.Block(List.of(new AgentusStmt.Placed(next, span)), span);
    }

    private void declare() {
        AgentusToken word = tokens.take();
        AgentusDeclaration declared = word.is("fn") ? routine() : word.is("agent") ? agent() : tool();
        if (declarations.put(declared.name().text(), declared) != null) {
            throw tokens.refuse(
                    declared.name(), ImportLocation.quote(declared.name().text()) + " is declared twice");
        }
    }

    private AgentusDeclaration.Routine routine() {
        AgentusToken name = tokens.name();
        String outer = tokens.within;
        tokens.within = name.text();
        tokens.expect("(");
        List<AgentusDeclaration.Slot> params = distinct(tokens.list(")", this::slot), AgentusDeclaration.Slot::name);
        if (tokens.accept("->")) {
            skipType();
        }
        AgentusStmt.Block body = block();
        tokens.within = outer;
        return new AgentusDeclaration.Routine(name, params, body);
    }

    private AgentusDeclaration agent() {
        AgentusToken name = tokens.name();
        String model = "";
        String prompt = "";
        List<AgentusDeclaration.Slot> memory = new ArrayList<>();
        List<AgentusDeclaration.Routine> methods = new ArrayList<>();
        for (tokens.expect("{"); skipSeparators(); ) {
            if (tokens.accept("model")) {
                tokens.expect("=");
                model = plainString();
            } else if (tokens.accept("system")) {
                tokens.expect("prompt");
                prompt = bracedString();
            } else if (tokens.accept("memory")) {
                for (tokens.expect("{"); skipSeparators(); tokens.accept(",")) {
                    memory.add(slot());
                }
                tokens.expect("}");
            } else if (tokens.accept("fn")) {
                methods.add(routine());
            } else {
                throw tokens.expected("`model`, `system prompt`, `memory` or `fn`");
            }
        }
        tokens.expect("}");
        return new AgentusDeclaration.Agent(
                name,
                model,
                prompt,
                distinct(memory, AgentusDeclaration.Slot::name),
                distinct(methods, AgentusDeclaration::name));
    }

    private AgentusDeclaration tool() {
        AgentusToken name = tokens.name();
        String description = "";
        List<AgentusDeclaration.Slot> params = new ArrayList<>();
        for (tokens.expect("{"); skipSeparators(); ) {
            if (tokens.accept("description")) {
                description = bracedString();
            } else if (tokens.accept("param")) {
                params.add(slot());
            } else if (tokens.accept("returns")) {
                skipType();
            } else {
                throw tokens.expected("`description`, `param` or `returns`");
            }
        }
        tokens.expect("}");
        return new AgentusDeclaration.Tool(name, description, distinct(params, AgentusDeclaration.Slot::name));
    }

    private <T> List<T> distinct(List<T> items, Function<T, AgentusToken> nameOf) {
        Set<String> seen = new HashSet<>();
        items.stream().map(nameOf).filter(name -> !seen.add(name.text())).forEach(name -> {
            throw tokens.refuse(name, ImportLocation.quote(name.text()) + " is declared twice");
        });
        return items;
    }

    private AgentusDeclaration.Slot slot() {
        AgentusToken name = tokens.name();
        skipAnnotation();
        return new AgentusDeclaration.Slot(name, tokens.accept("=") ? expressions.expression() : null);
    }

    private String bracedString() {
        tokens.expect("{");
        tokens.skipLineEnds();
        String text = plainString();
        tokens.expect("}");
        return text;
    }

    private String plainString() {
        return tokens.expect(AgentusToken.Kind.STRING, "a string without interpolation")
                .text();
    }

    private void skipAnnotation() {
        if (tokens.accept(":")) {
            skipType();
        }
    }

    private AgentusToken skipType() {
        AgentusToken name = tokens.expect(AgentusToken.Kind.NAME, "a type");
        if (tokens.accept("[")) {
            tokens.nested(() -> tokens.list("]", this::skipType));
        }
        tokens.accept("?");
        return name;
    }
}
