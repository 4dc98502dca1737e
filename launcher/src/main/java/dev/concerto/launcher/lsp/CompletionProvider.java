package dev.concerto.launcher.lsp;

import dev.concerto.compiler.index.NameDescription;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * Answers {@code textDocument/completion}: it replaces the word at the cursor by a placeholder, and asks the checker
 * which names are valid there.
 */
final class CompletionProvider {
    private static final List<String> DECLARING_WORDS = List.of(
            "model",
            "agent",
            "tool",
            "mcp",
            "schema",
            "pipeline",
            "stage",
            "type",
            "hashmap",
            "ledger",
            "memory",
            "mock",
            "listen");

    private CompletionProvider() {}

    static List<CompletionItem> at(Cursor cursor, WorkspacePrograms programs) {
        String text = cursor.file().text();
        Range word = wordAround(text, cursor.offset());
        String before = text.substring(0, word.start());
        // `:` is a trigger character, but only `::` is followed by a name.
        if (word.start() == word.end() && before.endsWith(":") && !before.endsWith("::")) {
            return List.of();
        }
        List<SyntaxRepair> repairs =
                SyntaxRepair.between(cursor.file().name(), before + NameIndex.CURSOR, text.substring(word.end()))
                        .stream()
                        .filter(repair -> repair.lexemes().stream()
                                .anyMatch(lexeme -> lexeme.kind() == TokenKind.NAME
                                        && lexeme.range().start() == word.start()))
                        .toList();
        List<NameDescription> offers = repairs.stream()
                .map(repair -> repair.index(programs).offers())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
        String last = before.stripTrailing();
        // In the shorthand `Point { x }`, x is also a variable, but only field names are valid there.
        if (!last.endsWith(".") && offers.stream().anyMatch(CompletionProvider::isField)) {
            offers = offers.stream().filter(CompletionProvider::isField).toList();
        }
        List<CompletionItem> items = new ArrayList<>();
        offers.forEach(offer -> items.add(itemOf(offer)));
        boolean takesKeyword = !repairs.isEmpty()
                && !(last.endsWith(".") || last.endsWith("::") || last.endsWith("@"))
                && (offers.isEmpty()
                        || offers.stream().anyMatch(offer -> offer.kind() == NameDescription.Kind.FUNCTION));
        if (takesKeyword) {
            keywords().forEach(keyword -> items.add(item(keyword, CompletionItemKind.Keyword)));
        }
        for (int i = 0; i < items.size(); i++) {
            items.get(i).setSortText(Integer.toString(100_000 + i));
        }
        return items;
    }

    private static boolean isField(NameDescription offer) {
        return offer.kind() == NameDescription.Kind.FIELD;
    }

    private static Range wordAround(String text, int offset) {
        int start = offset;
        while (start > 0 && isWordPart(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && isWordPart(text.charAt(end))) {
            end++;
        }
        return new Range(start, end);
    }

    private static boolean isWordPart(char character) {
        return character == '_' || Character.isLetterOrDigit(character);
    }

    private static Stream<String> keywords() {
        return Stream.concat(
                Arrays.stream(TokenKind.values()).filter(TokenKind::isKeyword).map(kind -> kind.spelling),
                DECLARING_WORDS.stream());
    }

    private static CompletionItem item(String label, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        return item;
    }

    private static CompletionItem itemOf(NameDescription offer) {
        CompletionItem item = item(
                offer.name(),
                switch (offer.kind()) {
                    case VARIABLE -> CompletionItemKind.Variable;
                    case FIELD -> CompletionItemKind.Field;
                    case FUNCTION -> CompletionItemKind.Function;
                    case METHOD -> CompletionItemKind.Method;
                    case TYPE -> CompletionItemKind.Struct;
                    case ENUM -> CompletionItemKind.Enum;
                    case TRAIT -> CompletionItemKind.Interface;
                    case VARIANT -> CompletionItemKind.EnumMember;
                    case CONSTANT -> CompletionItemKind.Constant;
                    case MODULE -> CompletionItemKind.Module;
                    case OBJECT -> CompletionItemKind.Class;
                    case WORD -> CompletionItemKind.Property;
                });
        offer.signature().lines().findFirst().ifPresent(line -> item.setDetail(line.replaceFirst(" \\{$", "")));
        if (!offer.doc().isEmpty()) {
            item.setDocumentation(NavigationProvider.markdown(offer.doc()));
        }
        return item;
    }
}
