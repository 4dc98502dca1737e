package dev.concerto.importers.agentus;

import dev.concerto.importers.Place;
import dev.concerto.ir.Span;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Parses statements and declarations. Types are read and dropped, since Agentus does not check them. */
final class Parser {
    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    Parser(Tokens tokens) {
        this.tokens = tokens;
        expressions = new ExpressionParser(tokens, this::block);
    }

    /** Those of the whole file, wherever they stand. */
    Map<String, Declaration> declarations() {
        return declarations;
    }

    Stmt.Block program() {
        Stmt.Block program = statements(tokens.peek());
        tokens.expect(Token.Kind.END, "a statement");
        return program;
    }

    private Stmt.Block block() {
        tokens.expect("{");
        Token opening = tokens.last();
        Stmt.Block block = tokens.nested(() -> statements(opening));
        tokens.expect("}");
        return block;
    }

    private Stmt.Block statements(Token opening) {
        List<Stmt.Placed> statements = new ArrayList<>();
        while (skipSeparators()) {
            Token first = tokens.peek();
            if (first.is("fn") || first.is("agent") || first.is("tool")) {
                declare();
            } else {
                statements.add(new Stmt.Placed(statement(), between(first, tokens.last())));
            }
            if (!atStatementEnd()) {
                throw tokens.expected("the end of the statement");
            }
        }
        return new Stmt.Block(statements, between(opening, tokens.peek()));
    }

    /** False at the end of a block. */
    private boolean skipSeparators() {
        do {
            tokens.skipLineEnds();
        } while (tokens.accept(";"));
        return !atStatementEnd();
    }

    private boolean atStatementEnd() {
        Token next = tokens.peek();
        return next.is("\n") || next.is(";") || next.is("}") || next.kind() == Token.Kind.END;
    }

    private static Span between(Token first, Token last) {
        return new Span(
                first.span().line(),
                first.span().column(),
                last.span().endLine(),
                last.span().endColumn());
    }

    private Stmt statement() {
        Token word = tokens.peek();
        if (tokens.accept("let")) {
            Token name = tokens.name();
            skipAnnotation();
            tokens.expect("=");
            return new Stmt.Let(name, expressions.expression());
        } else if (tokens.accept("emit") || tokens.accept("throw")) {
            return new Stmt.Command(word, List.of(expressions.expression()));
        } else if (tokens.accept("return")) {
            return new Stmt.Command(word, atStatementEnd() ? List.of() : List.of(expressions.expression()));
        } else if (tokens.accept("send") || tokens.accept("assert")) {
            Expr first = expressions.expression();
            if (word.is("assert") && !tokens.peek().is(",")) {
                return new Stmt.Command(
                        word, List.of(first, new Expr.Literal(word, Json.NODES.stringNode("assertion failed"))));
            }
            tokens.expect(",");
            return new Stmt.Command(word, List.of(first, expressions.expression()));
        }
        return compound();
    }

    private Stmt compound() {
        if (tokens.accept("if")) {
            return new Stmt.If(expressions.expression(), block(), otherwise());
        } else if (tokens.accept("while")) {
            return new Stmt.While(expressions.expression(), block());
        } else if (tokens.accept("for")) {
            Token name = tokens.name();
            tokens.expect("in");
            return new Stmt.For(name, expressions.expression(), block());
        } else if (tokens.accept("try")) {
            Stmt.Block body = block();
            tokens.expect("catch");
            return new Stmt.Try(body, tokens.name(), block());
        }
        Expr value = expressions.expression();
        return tokens.accept("=") ? new Stmt.Assign(value, expressions.expression()) : new Stmt.Evaluate(value);
    }

    private Stmt.Block otherwise() {
        if (!tokens.acceptAhead("else")) {
            return new Stmt.Block(List.of(), tokens.last().span());
        }
        Token first = tokens.peek();
        if (!first.is("if")) {
            return block();
        }
        Stmt next = compound();
        Span span = between(first, tokens.last());
        return new Stmt.Block(List.of(new Stmt.Placed(next, span)), span);
    }

    private void declare() {
        Token word = tokens.take();
        Declaration declared = word.is("fn") ? routine() : word.is("agent") ? agent() : tool();
        if (declarations.put(declared.name().text(), declared) != null) {
            throw tokens.refuse(declared.name(), Place.quote(declared.name().text()) + " is declared twice");
        }
    }

    private Declaration.Routine routine() {
        Token name = tokens.name();
        String outer = tokens.within;
        tokens.within = name.text();
        tokens.expect("(");
        List<Declaration.Slot> params = distinct(tokens.list(")", this::slot), Declaration.Slot::name);
        if (tokens.accept("->")) {
            skipType();
        }
        Stmt.Block body = block();
        tokens.within = outer;
        return new Declaration.Routine(name, params, body);
    }

    private Declaration agent() {
        Token name = tokens.name();
        String model = "";
        String prompt = "";
        List<Declaration.Slot> memory = new ArrayList<>();
        List<Declaration.Routine> methods = new ArrayList<>();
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
        return new Declaration.Agent(
                name, model, prompt, distinct(memory, Declaration.Slot::name), distinct(methods, Declaration::name));
    }

    private Declaration tool() {
        Token name = tokens.name();
        String description = "";
        List<Declaration.Slot> params = new ArrayList<>();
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
        return new Declaration.Tool(name, description, distinct(params, Declaration.Slot::name));
    }

    private <T> List<T> distinct(List<T> items, Function<T, Token> nameOf) {
        Set<String> seen = new HashSet<>();
        items.stream().map(nameOf).filter(name -> !seen.add(name.text())).forEach(name -> {
            throw tokens.refuse(name, Place.quote(name.text()) + " is declared twice");
        });
        return items;
    }

    private Declaration.Slot slot() {
        Token name = tokens.name();
        skipAnnotation();
        return new Declaration.Slot(name, tokens.accept("=") ? expressions.expression() : null);
    }

    private String bracedString() {
        tokens.expect("{");
        tokens.skipLineEnds();
        String text = plainString();
        tokens.expect("}");
        return text;
    }

    private String plainString() {
        return tokens.expect(Token.Kind.STRING, "a string without interpolation")
                .text();
    }

    private void skipAnnotation() {
        if (tokens.accept(":")) {
            skipType();
        }
    }

    private Token skipType() {
        Token name = tokens.expect(Token.Kind.NAME, "a type");
        if (tokens.accept("[")) {
            tokens.nested(() -> tokens.list("]", this::skipType));
        }
        tokens.accept("?");
        return name;
    }
}
