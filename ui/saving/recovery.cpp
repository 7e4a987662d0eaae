#include "ui/saving/recovery.h"

#include "core/policy/policy_text.h"
#include "core/support/text/files.h"
#include "core/support/text/json_text.h"
#include "ui/theme/markup.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace genex::ui {
namespace {

constexpr std::string_view recoveryFormat = "genex-recovery";

nlohmann::json filesJson(const SetupFiles& files) {
    auto json = nlohmann::json::array();
    for (const SetupFile& file : files) {
        json.push_back({{"name", file.source.name},
                        {"text", file.source.text},
                        {"role", file.role},
                        {"edited", file.isEdited}});
        if (file.isEdited && file.textBeforeEdits) {
            json.back()["before"] = *file.textBeforeEdits;
        }
    }
    return json;
}

SetupFiles filesFrom(const nlohmann::json& json) {
    SetupFiles files;
    for (const auto& file : json) {
        files.push_back({{file.at("name"), file.at("text")},
                         static_cast<SetupFile::Role>(std::clamp(file.at("role").get<int>(), 0, 2)),
                         file.at("edited")});
        if (file.contains("before")) {
            files.back().textBeforeEdits = file.at("before").get<std::string>();
        }
    }
    return files;
}

struct Leftover {
    struct Draft {
        QString title;
        Run run;
        Policy policy;
    };

    std::vector<Draft> drafts;
    SetupFiles setup;
};

Leftover readLeftover(const QString& path) {
    const auto document = parseVersionedJson(readSource(pathOf(path)), recoveryFormat, 1, "recovery");
    try {
        Leftover leftover{.setup = filesFrom(document.at("setup"))};
        for (const auto& draft : document.at("policies")) {
            Run run(sourcesOf(filesFrom(draft.at("files"))));
            Policy policy = parsePolicy(run.dataset->vocabulary, {path.toStdString(), draft.at("policy")});
            leftover.drafts.push_back(
                {qt(draft.at("title").get<std::string>()), std::move(run), std::move(policy)});
        }
        return leftover;
    } catch (const nlohmann::json::exception& error) {
        throw InputError(path.toStdString(), "this recovery file is damaged: " + plainMessageOf(error));
    }
}

} // namespace

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Recovery::Recovery(Session& session, SetupDraft& setup)
    : session_(session),
      setup_(setup),
      path_(folder() + "/" + QUuid::createUuid().toString(QUuid::Id128) + ".json"),
      lock_(path_ + ".lock") {
    QDir().mkpath(folder());
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(200);
    connect(&delay_, &QTimer::timeout, this, &Recovery::write);
    connect(&setup, &SetupDraft::edited, &delay_, qOverload<>(&QTimer::start));
    connect(&session, &Session::draftChanged, &delay_, qOverload<>(&QTimer::start));
    connect(&session, &Session::runsChanged, &delay_, qOverload<>(&QTimer::start));
    connect(&job_, &Job::failed, this, [this](const QString& cause) {
        Q_EMIT session_.noticeRaised("Edits would not survive a crash: " + cause);
    });
}

Recovery::~Recovery() {
    job_.cancel();
    Job::waitFor(Job::Lane::Files);
    QFile::remove(path_);
}

void Recovery::write() {
    std::vector<std::tuple<std::string, Sources, std::string>> drafts;
    for (const auto& open : session_.runs()) {
        if (open->draft().hasUnsavedEdits()) {
            drafts.emplace_back(open->title().toStdString(), open->run().sources,
                                policyText(open->draft().policy()));
        }
    }
    job_.stream([path = path_, drafts, files = setup_.hasUnsavedEdits() ? setup_.files() : SetupFiles()](
                    const Control&, const Job::Post&) {
        nlohmann::json document{{"format", recoveryFormat},
                                {"version", 1},
                                {"setup", filesJson(files)},
                                {"policies", nlohmann::json::array()}};
        for (const auto& [title, sources, policy] : drafts) {
            document["policies"].push_back(
                {{"title", title}, {"files", filesJson(setupFilesOf(sources))}, {"policy", policy}});
        }
        if (drafts.empty() && files.empty()) {
            QFile::remove(path);
        } else {
            writeFileSafely(pathOf(path),
                            document.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
        }
    });
}

void Recovery::offerLeftovers(Banner& banner) {
    for (const QFileInfo& entry : QDir(folder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        const QString path = entry.filePath();
        QLockFile owner(path + ".lock");
        owner.setStaleLockTime(0);
        if (owner.tryLock()) {
            const auto discard = [this, &banner, path] {
                QFile::remove(path);
                offerLeftovers(banner);
            };
            const auto takeBack = [this, path] {
                if (setup_.mayDropEdits()) {
                    restore(path);
                }
            };
            banner.offer("The workbench ended on " +
                             QLocale().toString(entry.lastModified(), QLocale::ShortFormat) +
                             " with edits that were not saved.",
                         "Restore", takeBack, discard);
            return;
        }
    }
}

void Recovery::restore(const QString& path) {
    session_.read([path](const Control&) { return readLeftover(path); },
                  [this, path](Leftover leftover) {
                      for (auto& [title, run, policy] : leftover.drafts) {
                          session_.open(std::move(run), title).draft().replace(std::move(policy), "Restore");
                          Q_EMIT session_.pageWanted(Page::Playground);
                      }
                      if (!leftover.setup.empty()) {
                          setup_.setUp(std::move(leftover.setup), {});
                          Q_EMIT setupRestored();
                      }
                      write();
                      Job::waitFor(Job::Lane::Files);
                      QFile::remove(path);
                  });
}

} // namespace genex::ui
