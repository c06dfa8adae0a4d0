using System.Diagnostics;
using System.Text.Json;
using Npgsql;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Vcvrp.Benchmarks;

/// <summary>
/// The paper's example through the published worker from its very first batch, beside a loop that only consumes, inserts and
/// publishes. The loop alone is warmed up.
/// </summary>
internal static class ThroughputBenchmark
{
    private const int WarmUp = 1000;
    private const int Stretches = 5;

    private static readonly CreateChannelOptions Confirmed = new(true, true, consumerDispatchConcurrency: 16);

    public static async Task RunAsync(int batches, FileInfo? program)
    {
        var servers = Directory.CreateTempSubdirectory("vcvrp-servers-");
        try
        {
            program ??= await PublishAsync(servers.CreateSubdirectory("program"));
            await ServersAsync(servers, "start");
            var addresses = (await ServersAsync(servers, "env")).Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split('=', 2)[1]).ToArray();
            await MeasureAsync(program, addresses[0], addresses[1].TrimEnd('/'), batches);
        }
        finally
        {
            await ServersAsync(servers, "kill");
            servers.Delete(recursive: true);
        }
    }

    private static async Task MeasureAsync(FileInfo program, string postgres, string broker, int batches)
    {
        var paper = Bench.Read("examples/paper.json") with { Options = new() { Algorithm = Algorithm.DpmMst } };
        byte[] Body(int number) =>
            JsonSerializer.SerializeToUtf8Bytes(paper with { BatchId = $"b{number}" }, ContractJson.Default.PlanRequest);
        await using var connection = await new ConnectionFactory { Uri = new Uri(broker) }.CreateConnectionAsync();
        Bench.Header("path", "messages", "a second", "of the bare loop", "worker's CPU, ms a batch", "worker's memory, MB");

        await using var database = NpgsqlDataSource.Create(postgres);
        await StartBareLoopAsync(await connection.CreateChannelAsync(Confirmed), database);
        var bare = new LoadGenerator(await connection.CreateChannelAsync(Confirmed), "bare-in", Body);
        await bare.ListenAsync("bare-out");
        await bare.FloodAsync(WarmUp);
        var length = batches / Stretches;
        var bareRate = await bare.FloodAsync(length);
        Bench.Row("bare loop", $"{length}", $"{bareRate:F0}", "", "", "");

        using var worker = await StartWorkerAsync(program, postgres, broker);
        try
        {
            var load = new LoadGenerator(await connection.CreateChannelAsync(Confirmed), "order-batch-received", Body);
            await load.ListenAsync("dispatch-plan-ready");
            var (clock, cpuAtFirst) = (Stopwatch.StartNew(), worker.TotalProcessorTime);
            for (var sent = 0; sent < Stretches * length; sent += length)
            {
                var cpuBefore = worker.TotalProcessorTime;
                Report(sent, length, await load.FloodAsync(length), cpuBefore);
            }

            Report(0, Stretches * length, Stretches * length / clock.Elapsed.TotalSeconds, cpuAtFirst);
            await MeasureLatencyAsync(load);
        }
        finally
        {
            worker.Kill();
        }

        void Report(int after, int count, double rate, TimeSpan cpuBefore)
        {
            worker.Refresh();
            Bench.Row(
                "worker", $"{after + 1} to {after + count}", $"{rate:F0}", $"{rate / bareRate:F2}",
                $"{(worker.TotalProcessorTime - cpuBefore).TotalMilliseconds / count:F1}", $"{worker.WorkingSet64 >> 20}");
        }
    }

    private static async Task MeasureLatencyAsync(LoadGenerator load)
    {
        var overheads = new List<double>();
        while (overheads.Count < 300)
        {
            await Task.Delay(20);
            var (took, answer) = await load.AskAsync();
            var solve = JsonElement.Parse(answer).GetProperty("message").GetProperty("summary").GetProperty("solveSeconds").GetDouble();
            overheads.Add(took.TotalMilliseconds - 1000 * solve);
        }

        Bench.Header("one at a time", "median ms", "99th percentile ms");
        Bench.Row("beyond the solve", $"{overheads.Percentile(0.5):F0}", $"{overheads.Percentile(0.99):F0}");
    }

    private static async Task StartBareLoopAsync(IChannel channel, NpgsqlDataSource database)
    {
        await using var create = database.CreateCommand("CREATE TABLE bare (id bigserial PRIMARY KEY, body bytea)");
        await create.ExecuteNonQueryAsync();
        await LoadGenerator.DeclareAsync(channel, "bare-in");
        await channel.BasicQosAsync(0, 16, global: false);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += async (_, delivery) =>
        {
            await using var insert = database.CreateCommand("INSERT INTO bare (body) VALUES ($1)");
            insert.Parameters.Add(new NpgsqlParameter { Value = delivery.Body.ToArray() });
            await insert.ExecuteNonQueryAsync();
            await channel.BasicPublishAsync("bare-out", "", mandatory: true, new BasicProperties(delivery.BasicProperties), delivery.Body);
            await channel.BasicAckAsync(delivery.DeliveryTag, multiple: false);
        };
        await channel.BasicConsumeAsync("bare-in-queue", autoAck: false, consumer);
    }

    /// <summary>Only a published program is compiled ahead of time, and that is what users run.</summary>
    private static async Task<FileInfo> PublishAsync(DirectoryInfo folder)
    {
        using var publish = Process.Start(
            "dotnet", ["publish", "src/VcvrpWorker", "-c", "Release", "-o", folder.FullName, "-v", "quiet", "--disable-build-servers"]);
        await publish.WaitForExitAsync();
        return publish.ExitCode == 0
            ? new FileInfo(Path.Combine(folder.FullName, "vcvrp"))
            : throw new InvalidOperationException("dotnet publish src/VcvrpWorker failed. Run this from the repository's root.");
    }

    private static async Task<Process> StartWorkerAsync(FileInfo program, string postgres, string broker)
    {
        var worker = Process.Start(
            new ProcessStartInfo(program.FullName, ["run", "--urls", "http://127.0.0.1:0"])
            {
                RedirectStandardOutput = true,
                Environment = { ["ConnectionStrings__Postgres"] = postgres, ["ConnectionStrings__RabbitMq"] = broker },
            })!;
        worker.BeginOutputReadLine();
        await Task.Delay(TimeSpan.FromSeconds(6));
        return worker;
    }

    private static async Task<string> ServersAsync(DirectoryInfo directory, string command)
    {
        using var script = Process.Start(
            new ProcessStartInfo("tests/servers", [directory.FullName, command]) { RedirectStandardOutput = true })!;
        var output = await script.StandardOutput.ReadToEndAsync();
        await script.WaitForExitAsync();
        return script.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"tests/servers {command} failed. Run tests/run once to install the servers.");
    }
}
