using System.Diagnostics;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

/// <summary>Restores the C# example against a feed that has an advisory of each severity for its one package.</summary>
public sealed class AdvisoryTests
{
    private const string AsInCi = "-p:FailOnAdvisories=true";

    [Theory]
    [InlineData("warning", 0)]
    [InlineData("error", 1, AsInCi)]
    public async Task Restore_PackageHasAdvisories_FailsOnlyTheProjectsOwnCi(string level, int status, params string[] arguments)
    {
        await using var feed = await StartFeedAsync();
        using var files = new DataDirectory();
        var settings = files.Write("nuget.config", Encoding.UTF8.GetBytes($"""
            <configuration>
              <packageSources><add key="none" value="{files.PathOf("")}" /></packageSources>
              <auditSources><add key="feed" value="{feed.Urls.Single()}/index.json" allowInsecureConnections="true" /></auditSources>
            </configuration>
            """));
        string[] restore =
        [
            "restore", TestEnvironment.InRepository("examples/csharp"), "--configfile", settings, "--artifacts-path", files.PathOf("out"),
            "--disable-build-servers", .. arguments,
        ];

        using var dotnet = Process.Start(new ProcessStartInfo("dotnet", restore)
        {
            RedirectStandardOutput = true,
            Environment = { ["CI"] = "true", ["NUGET_HTTP_CACHE_PATH"] = files.PathOf("cache"), ["no_proxy"] = "127.0.0.1" },
        })!;
        var output = await dotnet.StandardOutput.ReadToEndAsync();
        await dotnet.WaitForExitAsync();

        Assert.All(Enumerable.Range(1901, 4), code => Assert.True(output.Contains($"{level} NU{code}", StringComparison.Ordinal), output));
        Assert.Equal(status, dotnet.ExitCode);
        Assert.Contains(AsInCi, await File.ReadAllTextAsync(TestEnvironment.InRepository(".ci/run")), StringComparison.Ordinal);
    }

    private static async Task<WebApplication> StartFeedAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var feed = builder.Build();
        feed.MapGet("/{name}.json", (string name) =>
        {
            var here = feed.Urls.Single();
            var advisories = Enumerable.Range(0, 4)
                .Select(severity => $$"""{"url": "{{here}}/{{severity}}", "severity": {{severity}}, "versions": "[0.0.0, )"}""");
            return Results.Text(name switch
            {
                "index" => $$"""{"version": "3.0.0", "resources": [{"@id": "{{here}}/pages.json", "@type": "VulnerabilityInfo/6.7.0"}]}""",
                "pages" => $$"""[{"@name": "all", "@id": "{{here}}/all.json", "@updated": "2030-01-07T06:00:00Z"}]""",
                _ => $$"""{"rabbitmq.client": [{{string.Join(',', advisories)}}]}""",
            });
        });
        await feed.StartAsync();
        return feed;
    }
}
