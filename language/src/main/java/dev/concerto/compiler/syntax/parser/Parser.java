package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.lexer.Lexer;
import dev.concerto.compiler.syntax.lexer.SyntaxErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Parses a file. It recovers from syntax errors, so that one run reports several. */
public final class Parser {
    final TokenCursor tokens;
    final NestingLimits limits;
    final ErrorRecovery recovery;
    final TypeParser types;
    final PatternParser patterns;
    final OperatorParser expressions;
    final PostfixParser postfixes;
    final PrimaryParser primaries;
    final CollectionParser collections;
    final ControlParser control;
    final StatementParser statements;
    final ItemParser items;
    final MemberParser members;
    final ServiceParser services;

    private Parser(TokenCursor tokens, SyntaxErrors problems) {
        this.tokens = tokens;
        limits = new NestingLimits(tokens, problems);
        recovery = new ErrorRecovery(tokens, problems);
        types = new TypeParser(tokens, limits);
        patterns = new PatternParser(tokens, limits);
        expressions = new OperatorParser(this, tokens);
        postfixes = new PostfixParser(this, tokens);
        primaries = new PrimaryParser(this, tokens);
        collections = new CollectionParser(this, tokens);
        control = new ControlParser(this, tokens);
        statements = new StatementParser(this, tokens);
        items = new ItemParser(this, tokens);
        members = new MemberParser(this, tokens);
        services = new ServiceParser(this, tokens);
    }

    /**
     * Adds the file's syntax errors to {@code diagnostics}, in order. Code with an error is left out of the tree, and
     * the tree is empty if a limit was exceeded.
     */
    public static SyntaxTree parse(SourceFile file, List<Diagnostic> diagnostics) {
        return read(file, diagnostics, _ -> {});
    }

    /** The same, and adds the file's tokens to {@code lexemes}. */
    public static SyntaxTree parse(SourceFile file, List<Diagnostic> diagnostics, List<Lexeme> lexemes) {
        return read(file, diagnostics, tokens -> lexemes.addAll(tokens.lexemes()));
    }

    private static SyntaxTree read(SourceFile file, List<Diagnostic> diagnostics, Consumer<TokenCursor> afterwards) {
        var problems = new SyntaxErrors(file);
        var lexer = new Lexer(file.text(), problems);
        List<Item> items = new ArrayList<>();
        var whole = new Range(0, file.text().length());
        Expr.Block statements;
        try {
            lexer.scanAll();
            TokenCursor tokens = new TokenCursor(file, lexer);
            statements = new Parser(tokens, problems).statements.topLevel(items, whole);
            afterwards.accept(tokens);
        } catch (SyntaxErrors.GiveUp _) {
            items.clear();
            statements = new Expr.Block(List.of(), null, whole);
        }
        diagnostics.addAll(problems.inOrder());
        return new SyntaxTree(file, List.copyOf(items), statements, List.copyOf(lexer.comments));
    }
}
