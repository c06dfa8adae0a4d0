using System.CommandLine;
using Vcvrp.IntegrationTests.Harness;
using VcvrpWorker.Cli;

namespace Vcvrp.IntegrationTests.Compatibility;

internal static class CommandSurface
{
    public static async Task<List<string>> ReadAsync()
    {
        var help = (await RunAsync("--help")).Output;
        var commands = typeof(CommandLine).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Command)) && !type.IsAbstract)
            .Select(type => (Command)Activator.CreateInstance(type)!)
            .Where(command => help.Contains($"\n  {command.Name} ", StringComparison.Ordinal))
            .ToList();
        var refused = await RefusedChoicesAsync(commands.Where(command => command.Name == "solve").SelectMany(solve => solve.Options));
        return [.. commands.SelectMany(command => Lines(command, refused)), .. await ExitStatusesAsync()];
    }

    private static IEnumerable<string> Lines(Command command, List<(string Option, string Value)> refused)
    {
        var name = $"vcvrp {command.Name}";
        var arguments = command.Arguments.Select((argument, index) => (argument, Place: $"argument {index + 1}")).ToList();
        return
        [
            name,
            .. arguments.Select(each => $"{name} {each.Place} is {each.argument.Name}"),
            .. arguments.Where(each => !each.argument.HasDefaultValue && each.argument.Arity.MinimumNumberOfValues > 0)
                .Select(each => Surface.Requirement(name, each.Place)),
            .. command.Options.Where(option => option.Required).Select(option => Surface.Requirement(name, option.Name)),
            .. command.Options.SelectMany(option => option.Aliases.Append(option.Name), (option, spelling) =>
                $"{name} {spelling} {(option.ValueType == typeof(bool) ? "is a switch" : "takes a value")}"),
            .. command.Options.SelectMany(Choices).Except(refused).Select(choice => $"{name} {choice.Option} may be {choice.Value}"),
        ];
    }

    private static IEnumerable<(string Option, string Value)> Choices(Option option) =>
        option.HelpName?.Split('|') is { Length: > 1 } values ? values.Select(value => (option.Name, value)) : [];

    /// <summary>The help only names the choices, so each is tried.</summary>
    private static async Task<List<(string Option, string Value)>> RefusedChoicesAsync(IEnumerable<Option> ofSolve)
    {
        var refused = new List<(string Option, string Value)>();
        foreach (var (option, value) in ofSolve.SelectMany(Choices))
        {
            var (_, _, error) = await RunAsync("solve", Examples.PathOf("paper.json"), "--time-limit", "0.001", option, value);
            if (error.Contains($"{option} is \"{value}\"", StringComparison.Ordinal))
            {
                refused.Add((option, value));
            }
        }

        return refused;
    }

    private static async Task<string[]> ExitStatusesAsync()
    {
        using var files = new DataDirectory();
        var batch = Batch("a", "V1", "V2", "V3");
        var (enough, tooFew) = (files.Write("enough.json", batch.Json()), files.Write("few.json", (batch with { Site = Site(1) }).Json()));
        var plan = files.PathOf("plan.json");
        return
        [
            await StatusAsync("everything is planned", "solve", enough, "--out", plan),
            await StatusAsync("units are unassigned", "solve", tooFew),
            await StatusAsync("the file is missing", "solve", files.PathOf("missing.json")),
            await StatusAsync("an option is unknown", "solve", enough, "--no-such-option"),
            await StatusAsync("the plan is valid", "check", enough, plan),
            await StatusAsync("the plan is invalid", "check", tooFew, plan),
        ];

        static async Task<string> StatusAsync(string when, params string[] arguments) =>
            $"vcvrp {arguments[0]} exits with {(await RunAsync(arguments)).Status} when {when}";
    }

    private static async Task<(int Status, string Output, string Error)> RunAsync(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        return (await CommandLine.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }
}
