using System.Diagnostics;
using RabbitMQ.Client;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Integrators;

public sealed class ExampleTests
{
    [Theory]
    [InlineData("csharp")]
    [InlineData("python")]
    public async Task Examples_PublisherAndSubscriber_GetThePapersPlanFromAWorker(string language)
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        await stack.StartHostedAsync();
        var output = Path.GetRelativePath(TestEnvironment.InRepository("tests/Vcvrp.IntegrationTests"), AppContext.BaseDirectory);
        var (runtime, program) = language == "csharp"
            ? ("dotnet", $"examples/csharp/{output}/Integrator.dll")
            : (Environment.GetEnvironmentVariable("VCVRP_TEST_PYTHON") ?? "/usr/bin/python3", "examples/python/integrator.py");
        Process Start(params string[] arguments) =>
            Process.Start(new ProcessStartInfo(runtime, [TestEnvironment.InRepository(program), .. arguments])
            {
                RedirectStandardOutput = true,
                Environment = { ["ConnectionStrings__RabbitMq"] = stack.Settings[Stack.BrokerKey] },
            })!;

        using var subscriber = Start("subscribe");
        try
        {
            using var publisher = Start("publish", TestEnvironment.InRepository("examples/paper.json"));

            Assert.StartsWith("paper version 1: 244 units",
                await subscriber.StandardOutput.ReadLineAsync().WaitAsync(Eventually.Patience), StringComparison.Ordinal);
            await publisher.WaitForExitAsync();
            Assert.Equal(0, publisher.ExitCode);
        }
        finally
        {
            subscriber.Kill();
            await subscriber.WaitForExitAsync();
            await stack.Client.Channel.QueueDeleteAsync("example-plans");
        }
    }
}
