package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A project, a model server and a real Restate server in one {@link Sandbox}. Tests add the workers. */
final class Cluster implements AutoCloseable {
    static final String KEY = "test-key-0123456789";
    static final int PORT = 9080;

    private static final String INGRESS = "8080/";
    private static final String ADMIN = "9070/";
    private static final String MODEL = "8000/";
    private static final List<String> FILES =
            List.of("Concerto.toml", "asker.sh", "balancer.js", "model.js", "restate.toml");

    final Path folder;
    final Sandbox sandbox;

    /** What the servers that start from now on have. */
    final Map<String, String> variables = new HashMap<>(Map.of("MODEL_KEY", KEY));

    Cluster(Path folder, String program) throws Exception {
        this.folder = folder;
        for (String name : FILES) {
            copy(name, name);
        }
        copy(program, "main.conc");
        sandbox = new Sandbox(folder);
        sandbox.start(variables, List.of("node", "model.js")).awaitLog("listening");
    }

    private void copy(String resource, String name) throws IOException {
        try (InputStream in = Cluster.class.getResourceAsStream("/worker/" + resource)) {
            Files.copy(in, folder.resolve(name));
        }
    }

    Service startRestate() throws Exception {
        Path server =
                Path.of(System.getProperty("concerto.npm"), "@restatedev/restate-server-linux-x64/bin/restate-server");
        assertTrue(Files.exists(server), "the Restate server is not installed; ./verify --all installs it");
        return sandbox.start(variables, List.of(server.toString(), "--config-file", "restate.toml"))
                .awaitLog("Admin API starting")
                .awaitLog("Ingress HTTP listening")
                .awaitLog("became Leader");
    }

    /** Its runs are suspended after a second, so that whatever waits for longer is replayed. */
    Service startWorker(String... options) throws Exception {
        return concerto(Stream.concat(Stream.of("worker", "--suspend-after", "1"), Stream.of(options))
                        .toArray(String[]::new))
                .awaitLog("Serving");
    }

    Service concerto(String... args) throws IOException {
        return sandbox.start(
                variables,
                Stream.concat(Stream.of(Launcher.PATH.toString()), Stream.of(args))
                        .toList());
    }

    Response register(int port) throws Exception {
        return request(ADMIN + "deployments", "--json", "{\"uri\":\"http://127.0.0.1:" + port + "\"}");
    }

    /** Starts {@code run}, as in "Triage/7", and waits for its end. */
    Response call(String run, String input) throws Exception {
        return post(run + "/run", input);
    }

    /** Gives the invocation's id. */
    String send(String run, String input) throws Exception {
        return post(run + "/run/send", input).json().path("invocationId").stringValue();
    }

    Response result(String run) throws Exception {
        return request(INGRESS + "restate/workflow/" + run + "/attach");
    }

    JsonNode questions(String run) throws Exception {
        return post(run + "/questions", "").json();
    }

    Response answer(String run, String lenientJson) throws Exception {
        return post(run + "/answer", Json.write(Json.parseLeniently(lenientJson)));
    }

    /** Waits until the run has a question and is suspended, answers it, and gives the result. */
    Response finishAfterReplay(String run, String value) throws Exception {
        Eventually.holds(run + " asks", () -> !questions(run).isEmpty());
        awaitStatus(run, "suspended");
        answer(run, "{id:" + questions(run).path(0).path("id") + ", value:" + value + "}")
                .json();
        return result(run);
    }

    void awaitStatus(String run, String status) throws Exception {
        Eventually.holds(run + " is " + status, () -> column(run, "status").equals(status));
    }

    /** Of the run's row in Restate's table of invocations. */
    String column(String run, String name) throws Exception {
        return query("select " + name + " from sys_invocation where target = '" + run + "/run'")
                .path(0)
                .path(name)
                .asString("");
    }

    JsonNode query(String sql) throws Exception {
        String body = Json.write(Json.object().put("query", sql));
        return request(ADMIN + "query", "--json", body).json().path("rows");
    }

    Response admin(String method, String path, String json) throws Exception {
        return request(ADMIN + path, "--request", method, "--json", json);
    }

    /** Overrides the worker's {@code --suspend-after} for one workflow. */
    void suspendAfter(String workflow, String duration) throws Exception {
        admin("PATCH", "services/" + workflow, "{\"inactivity_timeout\":\"" + duration + "\"}")
                .json();
    }

    /** The prompts that the model has been sent and that end so, in order of the alphabet. */
    List<String> asked(String ending) throws Exception {
        return prompts("asked", ending);
    }

    /** Those of them whose caller left before the answer. */
    List<String> dropped(String ending) throws Exception {
        return prompts("dropped", ending);
    }

    private List<String> prompts(String list, String ending) throws Exception {
        return request(MODEL + list)
                .json()
                .valueStream()
                .map(JsonNode::stringValue)
                .filter(prompt -> prompt.endsWith(ending))
                .sorted()
                .toList();
    }

    /** From now on the model also answers the prompts that begin with "hold". */
    void release() throws Exception {
        request(MODEL + "release");
    }

    /** Virtual ones too. */
    String threadsOf(Service worker) throws Exception {
        Path dump = folder.resolve("threads.txt");
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        sandbox.run(List.of(jcmd, worker.pid(), "Thread.dump_to_file", "-overwrite", dump.toString()));
        return Files.readString(dump);
    }

    private Response post(String path, String json) throws Exception {
        return json.isEmpty() ? request(INGRESS + path, "--request", "POST") : request(INGRESS + path, "--json", json);
    }

    Response request(String portAndPath, String... options) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("curl", "--silent", "--show-error", "--write-out", "%{http_code}"));
        command.addAll(List.of("--max-time", Long.toString(Eventually.PATIENCE.toSeconds())));
        command.addAll(List.of(options));
        command.add("http://127.0.0.1:" + portAndPath);
        String output = sandbox.run(command);
        int statusStart = output.length() - 3;
        return new Response(Integer.parseInt(output.substring(statusStart)), output.substring(0, statusStart));
    }

    @Override
    public void close() throws IOException {
        sandbox.close();
    }
}
