using System.CommandLine;
using Vcvrp.Files;

namespace VcvrpWorker.Cli;

/// <summary>An option that may be given several times, and is parsed when it is asked for, as a <see cref="TextOption"/> is.</summary>
internal sealed class RepeatableOption : Option<string[]>
{
    public RepeatableOption(string name, string valueName, string description)
        : base(name)
    {
        HelpName = valueName;
        Description = $"{description} May be repeated.";
    }

    public T[] Each<T>(ParseResult parsed, Func<string, T?> parse, string expected) where T : class => Array.ConvertAll(
        parsed.GetValue(this) ?? [],
        text => parse(text) ?? throw new BadInputException($"{Name} is {Spelling.Quote(text)}. Give {expected}."));
}
