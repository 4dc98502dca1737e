package dev.concerto.compiler.syntax.lexer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of token. Contextual keywords such as {@code model} are lexed as names, and the parser recognizes them by
 * position.
 */
public enum TokenKind {
    NAME("a name"),
    LABEL("a label"),
    NUMBER("a number"),
    STRING("a string"),
    TEMPLATE_START("a string"),
    TEMPLATE_END("the end of the string"),
    HOLE_START("`${`"),
    HOLE_END("`}`"),
    /** Text for which the lexer has reported an error. */
    INVALID("an error"),
    END("the end of the file"),

    LET("`let`"),
    MUT("`mut`"),
    CONST("`const`"),
    FN("`fn`"),
    STRUCT("`struct`"),
    ENUM("`enum`"),
    TRAIT("`trait`"),
    IMPL("`impl`"),
    PUB("`pub`"),
    USE("`use`"),
    MOD("`mod`"),
    IF("`if`"),
    ELSE("`else`"),
    MATCH("`match`"),
    FOR("`for`"),
    WHILE("`while`"),
    LOOP("`loop`"),
    BREAK("`break`"),
    CONTINUE("`continue`"),
    RETURN("`return`"),
    TRY("`try`"),
    CATCH("`catch`"),
    THROW("`throw`"),
    ASYNC("`async`"),
    AWAIT("`await`"),
    TRUE("`true`"),
    FALSE("`false`"),
    NIL("`nil`"),
    SELF("`self`"),
    AS("`as`"),
    IN("`in`"),

    OPEN_PAREN("`(`"),
    CLOSE_PAREN("`)`"),
    OPEN_BRACKET("`[`"),
    CLOSE_BRACKET("`]`"),
    OPEN_BRACE("`{`"),
    CLOSE_BRACE("`}`"),
    COMMA("`,`"),
    SEMICOLON("`;`"),
    COLON("`:`"),
    PATH("`::`"),
    DOT("`.`"),
    RANGE("`..`"),
    RANGE_INCLUSIVE("`..=`"),
    ARROW("`->`"),
    FAT_ARROW("`=>`"),
    AT("`@`"),
    QUESTION("`?`"),
    COALESCE("`??`"),
    BAR("`|`"),
    PIPE("`|>`"),
    OR("`||`"),
    AND("`&&`"),
    AMPERSAND("`&`"),
    BANG("`!`"),
    PLUS("`+`"),
    MINUS("`-`"),
    STAR("`*`"),
    POWER("`**`"),
    SLASH("`/`"),
    PERCENT("`%`"),
    EQUAL("`==`"),
    NOT_EQUAL("`!=`"),
    LESS("`<`"),
    GREATER("`>`"),
    LESS_OR_EQUAL("`<=`"),
    GREATER_OR_EQUAL("`>=`"),
    ASSIGN("`=`"),
    PLUS_ASSIGN("`+=`"),
    MINUS_ASSIGN("`-=`"),
    STAR_ASSIGN("`*=`"),
    SLASH_ASSIGN("`/=`"),
    PERCENT_ASSIGN("`%=`");

    private static final Map<String, TokenKind> BY_SPELLING = Arrays.stream(values())
            .filter(kind -> kind.compareTo(LET) >= 0)
            .collect(Collectors.toUnmodifiableMap(kind -> kind.spelling, kind -> kind));
    private static final Map<Character, List<TokenKind>> BY_FIRST_CHARACTER = BY_SPELLING.values().stream()
            .sorted(Comparator.comparingInt(kind -> -kind.spelling.length()))
            .collect(Collectors.groupingBy(kind -> kind.spelling.charAt(0)));

    public final String spelling;
    private final String description;

    TokenKind(String description) {
        this.description = description;
        this.spelling = description.replace("`", "");
    }

    /** The symbols that start with this character, longest first. */
    static List<TokenKind> startingWith(char first) {
        return BY_FIRST_CHARACTER.getOrDefault(first, List.of());
    }

    /** The keyword or symbol with this spelling. */
    static @Nullable TokenKind spelled(String text) {
        return BY_SPELLING.get(text);
    }

    public String description() {
        return description;
    }

    public boolean isKeyword() {
        return compareTo(LET) >= 0 && compareTo(IN) <= 0;
    }

    public boolean isWord() {
        return this == NAME || isKeyword();
    }

    public boolean isLiteral() {
        return this == NUMBER || this == STRING || this == TRUE || this == FALSE || this == NIL;
    }

    public boolean startsExpression() {
        return switch (this) {
            case NAME,
                    LABEL,
                    TEMPLATE_START,
                    INVALID,
                    FN,
                    IF,
                    MATCH,
                    FOR,
                    WHILE,
                    LOOP,
                    BREAK,
                    CONTINUE,
                    RETURN,
                    TRY,
                    THROW,
                    AWAIT,
                    SELF,
                    OPEN_PAREN,
                    OPEN_BRACKET,
                    OPEN_BRACE,
                    RANGE,
                    RANGE_INCLUSIVE,
                    BAR,
                    OR,
                    BANG,
                    MINUS -> true;
            default -> isLiteral();
        };
    }

    /** The matching closing bracket, if this is an opening one. */
    @Nullable
    TokenKind closer() {
        return switch (this) {
            case OPEN_PAREN -> CLOSE_PAREN;
            case OPEN_BRACKET -> CLOSE_BRACKET;
            case OPEN_BRACE -> CLOSE_BRACE;
            case TEMPLATE_START -> TEMPLATE_END;
            default -> null;
        };
    }
}
