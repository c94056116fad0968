package e2e

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"kingpost/web/internal/browser"
	"kingpost/web/internal/build"
)

// tool finds a program under one of its names. Outside CI, a test is skipped without it.
func tool(t *testing.T, names ...string) string {
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("CI") != "" {
		t.Fatalf("%s is not installed", names[0])
	}
	t.Skipf("%s is not installed", names[0])
	return ""
}

const nginxConfig = `daemon off; master_process off; pid nginx.pid; events {}
http {
	types { text/html html; text/css css; application/javascript js; image/svg+xml svg; }
	default_type application/octet-stream; access_log off; gzip on;
	client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp; uwsgi_temp_path tmp; scgi_temp_path tmp;
	server { listen 127.0.0.1:%s; root %q; }
}`

func TestTheZipRunsUnderCommonServers(t *testing.T) {
	folder := t.TempDir()
	archive, err := build.Archive(dist, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	output(t, exec.Command(tool(t, "unzip"), "-q", archive, "-d", folder))
	for name, server := range map[string]func(t *testing.T, port string) *exec.Cmd{
		"python": func(t *testing.T, port string) *exec.Cmd {
			return exec.Command(tool(t, "python3"), "-m", "http.server", "--bind", "127.0.0.1", "--directory", folder, port)
		},
		"nginx": func(t *testing.T, port string) *exec.Cmd {
			prefix := t.TempDir()
			writeFile(t, filepath.Join(prefix, "nginx.conf"), fmt.Sprintf(nginxConfig, port, folder))
			return exec.Command(tool(t, "nginx", "/usr/sbin/nginx"), "-p", prefix, "-c", "nginx.conf", "-e", "stderr")
		},
	} {
		t.Run(name, func(t *testing.T) {
			port := browser.FreePort(t)
			command := server(t, port)
			browser.Launch(t, command)
			browser.AwaitPort(t, port)
			tab := chromium.Visitor(t)
			tab.Expect("config.json")
			tab.Open("http://127.0.0.1:" + port + "/kingpost/" + floorJoist)
			answers(tab)
			awaitOffline(tab)
			_ = command.Process.Kill()
			tab.Open("http://127.0.0.1:" + port + "/kingpost/")
			tab.Shows("h1", "Wood design")
		})
	}
}

// firefoxSettings let the driving page open a window, and send all that is not for the loopback to the test's server.
const firefoxSettings = `user_pref("dom.disable_open_during_load", false);
user_pref("network.proxy.type", 1); user_pref("network.proxy.failover_direct", false); user_pref("network.proxy.allow_bypass", false);
user_pref("network.proxy.http", "127.0.0.1"); user_pref("network.proxy.http_port", %[1]s);
user_pref("network.proxy.ssl", "127.0.0.1"); user_pref("network.proxy.ssl_port", %[1]s);
user_pref("network.dns.disabled", true); user_pref("network.trr.mode", 5);
user_pref("network.captive-portal-service.enabled", false); user_pref("network.connectivity-service.enabled", false);`

// firefoxPrinting has it print at once, on Letter, to a file.
const firefoxPrinting = `
user_pref("print.always_print_silent", true); user_pref("print_printer", "Mozilla Save to PDF");
user_pref("%[1]s.print_to_file", true); user_pref("%[1]s.print_to_filename", %[2]q);
user_pref("%[1]s.print_paper_id", "na_letter"); user_pref("%[1]s.print_paper_size_unit", 0);
user_pref("%[1]s.print_paper_width", "8.5"); user_pref("%[1]s.print_paper_height", "11");`

// awaitPDF returns a file that a browser is printing, once it is whole.
func awaitPDF(t *testing.T, path string) []byte {
	t.Helper()
	for start := time.Now(); time.Since(start) < 3*time.Minute; time.Sleep(100 * time.Millisecond) {
		if pdf, _ := os.ReadFile(path); bytes.HasSuffix(bytes.TrimSpace(pdf), []byte("%%EOF")) {
			return pdf
		}
	}
	t.Fatal("nothing was printed")
	return nil
}

func TestFirefox(t *testing.T) {
	firefox, h, profile := tool(t, "firefox-esr", "firefox"), serve(t, ""), newProfile(t)
	h.deploy("/wood/", dist)
	h.put("/driver.html", readFile(t, "testdata/firefox.html"))
	h.put("/house.json", readFile(t, houseFile))
	h.route("/withdraw", func(http.ResponseWriter, *http.Request) { h.deploy("/wood/", profile+"/nothing") })
	reports := make(chan string, 1)
	h.route("/report", func(_ http.ResponseWriter, r *http.Request) {
		text, _ := io.ReadAll(r.Body)
		reports <- string(text)
	})
	pdf := filepath.Join(profile, "house.pdf")
	writeFile(t, filepath.Join(profile, "user.js"), fmt.Sprintf(firefoxSettings, strings.TrimPrefix(h.URL, "http://127.0.0.1:"))+
		fmt.Sprintf(firefoxPrinting, "print.printer_Mozilla_Save_to_PDF", pdf))
	command := exec.Command(firefox, "--headless", "--no-remote", "--profile", profile, h.home+"driver.html")
	command.Env = append(os.Environ(), "HOME="+profile)
	browser.Launch(t, command)
	select {
	case report := <-reports:
		set, err := strconv.Atoi(report)
		if err != nil {
			t.Fatal(report)
		}
		if printed := pagesIn(awaitPDF(t, pdf)); printed != set || set < 12+4 || set > 20 {
			t.Errorf("%d pages of the house were set, and %d came out", set, printed)
		}
	case <-time.After(5 * time.Minute):
		t.Error("Firefox did not report")
	}
}

func TestTheSiteAndTheZipCarryTheNotices(t *testing.T) {
	archive, err := build.Archive(dist, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	notices := output(t, exec.Command(tool(t, "unzip"), "-p", archive, "kingpost/notices.txt"))
	for _, text := range []string{
		"The Go Authors", "Redistributions in binary form", "go-app/v9", "Permission is hereby granted", "google/uuid", "Sun Microsystems",
	} {
		if !strings.Contains(notices, text) {
			t.Errorf("the notices lack %q", text)
		}
	}
	h, tab := serve(t, dist), chromium.Visitor(t)
	tab.Expect("favicon.ico")
	tab.Open(h.home)
	awaitOffline(tab)
	tab.Click("nav a", "Columns")
	tab.Shows("h1", "Column")
	tab.Reload()
	h.stop()
	tab.Click("a", "Third-party notices")
	tab.Await("document.body.textContent === %s", notices)
}
