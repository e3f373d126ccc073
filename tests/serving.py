"""A real `pubgen serve`, a static server and a Dask cluster, each on a free loopback port."""

import functools
import http.client
import http.server
import json
import os
import re
import subprocess
import threading
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import quote

from tests.support import PUBGEN

LOOPBACK_CLUSTER = {
    "host": "127.0.0.1",
    "dashboard_address": None,
    "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    "threads_per_worker": 1,
    "silence_logs": 50,
}


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes

    def json(self):
        return json.loads(self.body)


class Server(NamedTuple):
    port: int
    process: subprocess.Popen

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}/"

    def ask(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)
        try:
            connection.request(method, "/" + quote(path, safe="/%?=&"), body, headers or {})
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read())
        finally:
            connection.close()

    def get(self, path, **headers):
        return self.ask("GET", path, headers=headers)

    def post(self, path, body, **headers):
        content = body if isinstance(body, bytes) else json.dumps(body).encode()
        return self.ask("POST", path, content, {"Content-Type": "application/json"} | headers)


@contextmanager
def served(*options, **popen):
    command = [*PUBGEN, "serve", "--port", "0", *map(str, options)]
    popen.setdefault("stderr", subprocess.DEVNULL)
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | {"LC_ALL": "C.UTF-8"}, **popen) as process:
        try:
            announced = re.search(rb":(\d+)/", process.stdout.readline())
            assert announced, "the server did not start"
            yield Server(int(announced[1]), process)
        finally:
            process.terminate()


@contextmanager
def static_host(folder, prefix):
    """Serves a folder under a sub-path, with its 404.html for all else, as the Pages hosts do."""

    class Handler(http.server.SimpleHTTPRequestHandler):
        def translate_path(self, path):
            return super().translate_path(path.removeprefix(prefix) if path.startswith(prefix) else "/outside")

        def send_error(self, code, *_):
            page = (folder / "404.html").read_bytes()
            self.send_response(code)
            self.send_header("Content-Type", "text/html")
            self.send_header("Content-Length", str(len(page)))
            self.end_headers()
            self.wfile.write(page if self.command == "GET" else b"")

        def log_message(self, *_):
            pass

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{prefix}"
        finally:
            server.shutdown()


@contextmanager
def local_cluster(workers):
    from distributed import LocalCluster

    with LocalCluster(n_workers=workers, **LOOPBACK_CLUSTER) as cluster:
        yield cluster.scheduler_address
