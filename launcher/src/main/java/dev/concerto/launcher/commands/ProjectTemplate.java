package dev.concerto.launcher.commands;

import static java.util.stream.Collectors.joining;

import dev.concerto.catalog.Provider;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.Json;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files of a new project.
 *
 * @param access the line of the manifest that says how the provider is reached
 * @param preparation the shell command that a live run needs first
 */
record ProjectTemplate(String provider, String connection, String model, String access, String preparation) {
    static final String ENTRY = "src/main.conc";
    static final String IGNORED = "*.conc-ir\n.env\n";

    private static final List<ProjectTemplate> ALL = Stream.of(Provider.values())
            .filter(provider -> !provider.usualModel().isEmpty())
            .map(ProjectTemplate::forProvider)
            .toList();

    /** A provider without a key runs on the user's machine, and is started by the command of its name. */
    private static ProjectTemplate forProvider(Provider provider) {
        String id = provider.id();
        String variable = provider.keyVariable();
        return provider.needsKey()
                ? new ProjectTemplate(
                        id,
                        id,
                        provider.usualModel(),
                        "api_key_env = " + Json.quote(variable),
                        "export " + variable + "=...")
                : new ProjectTemplate(
                        id,
                        "local",
                        provider.usualModel(),
                        "base_url = " + Json.quote(provider.usualUrl()),
                        id + " serve");
    }

    static ProjectTemplate of(String provider) {
        return ALL.stream()
                .filter(starter -> starter.provider.equals(provider))
                .findFirst()
                .orElseThrow(() -> new WrongUsage("unknown provider `" + provider + "`; choose one of "
                        + ALL.stream().map(ProjectTemplate::provider).collect(joining(", "))));
    }

    String manifest(String project) {
        return """
                [project]
                name = %s
                version = "0.1.0"
                entry = "%s"

                [connections.%s]
                provider = "%s"
                %s
                default_model = "%s"
                """.formatted(Json.quote(project), ENTRY, connection, provider, access, model);
    }

    String program() {
        return """
                // The model's reply is checked against this schema before the program sees it.
                schema Todo {
                    title: String,
                    urgent: Bool,
                }

                model Planner {
                    provider: %s,
                    base: "%s",
                    system_prompt: "Turn the user's note into one short to-do item.",
                }

                fn plan(note: String) -> Result<String, AgentError> {
                    let todo = Planner.execute_with_schema<Todo>(note)?;
                    let due = if todo.urgent { "today" } else { "some day" };
                    Ok("${todo.title} (${due})")
                }

                fn main() {
                    let item = plan("The kitchen tap drips, and guests come tonight.")?;
                    emit("todo", item);
                }

                @test("an urgent note is due today")
                fn urgent_note() {
                    mock Planner {
                        response: r#"{"title": "Fix the tap", "urgent": true}"#,
                    }
                    assert_eq(plan("The tap drips.").unwrap(), "Fix the tap (today)");
                }
                """.formatted(connection, model);
    }
}
