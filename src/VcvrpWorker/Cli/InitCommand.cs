using System.CommandLine;
using Vcvrp.Files;

namespace VcvrpWorker.Cli;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "Where to write them.", DefaultValueFactory = _ => "." };
    private readonly Option<bool> text = new("--text") { Description = "Write orders.csv and site.json in place of workbooks." };
    private readonly Option<bool> force = new("--force") { Description = "Overwrite files that are already there." };

    public InitCommand()
        : base("init", "Write orders.xlsx and site.xlsx, with sample rows to replace by your own.")
    {
        Arguments.Add(folder);
        Options.Add(text);
        Options.Add(force);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var place = parsed.GetValue(folder) is { Length: > 0 } given and not "." ? given : "";
        var templates =
            Array.ConvertAll(Templates.Files(parsed.GetValue(text)), file => (Path: Path.Combine(place, file.Name), file.Write));
        if (!parsed.GetValue(force) && Array.Find(templates, template => Path.Exists(template.Path)).Path is { } existing)
        {
            throw new BadInputException(
                $"\"{existing}\" is already there, so nothing was written. Choose another folder, or give --force.");
        }

        Directory.CreateDirectory(Path.Combine(".", place));
        foreach (var (path, write) in templates)
        {
            using var file = OutputFile.Reserve(path)!;
            file.Write(write);
        }

        var paths = Array.ConvertAll(templates, template => template.Path.Contains(' ') ? $"\"{template.Path}\"" : template.Path);
        parsed.InvocationConfiguration.Output.WriteLine($"""
            Wrote {paths[0]} and {paths[1]}. Fill them in, or try them as they are:
              vcvrp solve {paths[0]} --site {paths[1]} --report plan.html
            """);
        return ExitStatus.Done;
    }
}
