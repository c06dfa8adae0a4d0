using System.Text.RegularExpressions;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>Follows docs/tutorial.md: types its commands, compares the output that it quotes, and clicks what it names.</summary>
public sealed partial class TutorialTests(Chromium chromium) : PageTest(chromium)
{
    private static readonly string[] Steps = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tutorial.md")).Split("\n## ");

    [Fact]
    public async Task Tutorial_FollowedStepByStep_ShowsWhatItSays()
    {
        await using var shell = new Shell();
        await TypeAsync(shell, step: 1);
        Assert.Contains((await File.ReadAllTextAsync(shell.PathOf("orders.csv"))).ReplaceLineEndings("\n"), Steps[1]);
        await TypeAsync(shell, step: 2);
        await TypeAsync(shell, step: 3);
        await Page.GotoAsync(new Uri(shell.PathOf("plan.html")).AbsoluteUri);
        await Expect(Trips).ToHaveCountAsync(2);

        await TypeAsync(shell, step: 4);
        var addresses = await shell.RunAsync("until grep -so 'http://[0-9.:]*' worker.log; do sleep 1; done");
        await Page.GotoAsync(addresses[0]);
        await Page.GetByText("Nothing has been planned yet").WaitForAsync();
        await TypeAsync(shell, step: 5);

        await Page.ReloadAsync();
        await Link("monday").ClickAsync();
        await Field("Trip T1").GetByText("Loading sheet").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Cell, new() { Name = "V0XSU1A00VC000001", Exact = true })).ToBeVisibleAsync();
        await Expect(Page.GetByRole(AriaRole.Cell, new() { Name = "B5", Exact = true })).ToHaveCountAsync(2);
        await Page.GoBackAsync();
        await Button("Dispatch T1").ClickAsync();
        await Button("Mark dispatched").ClickAsync();
        await Expect(Heading("Since version 1")).ToBeVisibleAsync();

        await TypeAsync(shell, step: 7);
        await Expect(Heading("Since version 2")).ToBeVisibleAsync();
        await Expect(Page.Locator(".changes")).ToContainTextAsync("2 trips unchanged, 0 changed, 1 added");
        await Expect(Field("Trip T1").GetByText("dispatched")).ToBeVisibleAsync();

        await TypeAsync(shell, step: 8);
    }

    private static async Task TypeAsync(Shell shell, int step)
    {
        var examples = Example().Matches(Steps[step]);
        Assert.NotEmpty(examples);
        foreach (Match example in examples)
        {
            var printed = (await shell.RunAsync(example.Groups["commands"].Value)).ConvertAll(Mask);
            var quoted = example.Groups["output"].Value.Split('\n').Where(line => line is not ("" or "..."));
            Assert.All(quoted, line => Assert.Contains(Mask(line), printed));
        }
    }

    private static string Mask(string line) => Variable().Replace(line, "*");

    [GeneratedRegex("```sh\n(?<commands>[^`]*)```(?:\n\n```text\n(?<output>[^`]*)```)?")]
    private static partial Regex Example();

    /// <summary>A plan's id, the solve's time and end, and how Lyon's cars are shared out, which costs the same in several ways.</summary>
    [GeneratedRegex(@"(?<=: plan ).*|(?<=^Solver ).*|(?<=LYS Lyon ).*|\d+% full")]
    private static partial Regex Variable();
}
