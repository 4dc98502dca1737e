package dev.concerto.launcher.lsp;

import dev.concerto.compiler.index.IndexedCall;
import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.Lexeme;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Answers {@code textDocument/signatureHelp} for the innermost call around the cursor. */
final class SignatureHelpProvider {
    private static final Pattern NO_ARGUMENT = Pattern.compile("[ \\t]*+(?:[)\\]},;\\n]|$)");

    private SignatureHelpProvider() {}

    static @Nullable SignatureHelp at(Cursor cursor, WorkspacePrograms programs) {
        String last = cursor.before().stripTrailing();
        String after = cursor.after();
        boolean awaitsArgument = last.endsWith("(") || last.endsWith(",") || last.endsWith(":") || last.endsWith(".");
        String before =
                cursor.before() + (awaitsArgument && NO_ARGUMENT.matcher(after).lookingAt() ? NameIndex.CURSOR : "");
        int inArgument = cursor.offset()
                + (awaitsArgument && before.length() == cursor.offset()
                        ? after.length() - after.stripLeading().length()
                        : 0);
        for (SyntaxRepair repair : SyntaxRepair.between(cursor.file().name(), before, after)) {
            List<IndexedCall> calls = repair.index(programs).calls();
            for (Lexeme bracket : repair.openAt(cursor.offset())) {
                int end = bracket.kind() == TokenKind.OPEN_PAREN ? repair.endOf(bracket) : -1;
                for (IndexedCall call : calls) {
                    if (call.site().range().end() == end
                            && call.site().file().equals(cursor.file().name())) {
                        return help(call, inArgument);
                    }
                }
            }
        }
        return null;
    }

    private static SignatureHelp help(IndexedCall call, int offset) {
        IndexedCall.Shown shown = call.shown().get();
        SignatureInformation signature = new SignatureInformation(shown.label());
        signature.setParameters(shown.params().stream()
                .map(range -> {
                    ParameterInformation parameter = new ParameterInformation();
                    parameter.setLabel(Tuple.two(range.start(), range.end()));
                    return parameter;
                })
                .toList());
        int active = call.arguments().stream()
                .filter(argument -> argument.start() <= offset)
                .reduce((_, later) -> later)
                .map(IndexedCall.Argument::param)
                .orElse(0);
        return new SignatureHelp(
                List.of(signature), 0, active < 0 ? shown.params().size() : active);
    }
}
