package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.lexer.Token;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.text.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/** Hints for syntax errors that come from the habits of other languages. */
final class ForeignSyntaxHints {
    private static final List<String> WORDS_BEFORE_A_NAME = Stream.concat(
                    Stream.of("let", "const", "struct", "enum", "trait", "impl", "return", "match", "while", "throw"),
                    ItemParser.OPENING_NAMES.stream())
            .toList();

    private ForeignSyntaxHints() {}

    /** The hint for the unexpected token at the cursor; empty if there is none. */
    static String help(TokenCursor tokens) {
        Token found = tokens.peek();
        Token before = tokens.previous();
        String byWord = forWord(before);
        if (byWord.isEmpty()) {
            byWord = forWord(found);
        }
        if (!byWord.isEmpty()) {
            return byWord;
        }
        if (before.kind() == TokenKind.NAME && found.kind() == TokenKind.NAME) {
            String meant = Suggestions.nearest(before.text(), WORDS_BEFORE_A_NAME);
            return meant == null || meant.equals(before.text()) ? "" : "did you mean `" + meant + "`?";
        }
        if (before.kind() == TokenKind.QUESTION && found.kind().startsExpression()) {
            return "there is no `a ? b : c`; write `if a { b } else { c }`";
        }
        if (before.kind() == TokenKind.MINUS && tokens.kind(-2) == TokenKind.MINUS) {
            return "there is no `--`; write `-= 1`";
        }
        return switch (found.kind()) {
            case AMPERSAND -> "there are no references: leave out the `&`. Logical and is `&&`";
            case PLUS ->
                before.kind() == TokenKind.PLUS || tokens.kind(1) == TokenKind.PLUS
                        ? "there is no `++`; write `+= 1`"
                        : "";
            case BANG -> before.kind() == TokenKind.NAME ? "there are no macros: leave out the `!`" : "";
            case FAT_ARROW ->
                "`=>` belongs in a `match`; a closure is written `|x| x + 1`, and a result type follows `->`";
            case DOT -> tokens.kind(1) == TokenKind.NUMBER ? "a Float needs a digit before its point: `0.5`" : "";
            case ASSIGN ->
                before.kind() == TokenKind.NAME
                        ? "a field, a setting or a named argument is written `name: value`"
                        : "";
            case ELSE -> "`else` must follow the `}` of an `if`";
            case CATCH -> "`catch` must follow the `}` of a `try`";
            default -> "";
        };
    }

    private static String forWord(Token token) {
        if (token.kind() != TokenKind.NAME) {
            return "";
        }
        return switch (token.text()) {
            case "var", "val" -> "a variable is declared with `let` or `let mut`";
            case "def", "func", "fun", "function" -> "a function is declared with `fn`";
            case "class" -> "declare a `struct`, and put its methods in an `impl`";
            case "interface" -> "declare a `trait`";
            case "import", "include" -> "names are imported with `use`";
            case "switch" -> "write `match`";
            case "raise" -> "write `throw`";
            case "finally" -> "there is no `finally`; put the code after the `try`";
            case "new" -> "write `Type::new(…)` or `Type { … }`";
            case "and" -> "write `&&`";
            case "or" -> "write `||`";
            case "not" -> "write `!`";
            default -> "";
        };
    }
}
