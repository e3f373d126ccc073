# Check and build the catalog, and publish the site from the default branch. Needs GitLab 17.10 or later.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

stages: [check, build, publish]

default:
  image: python:3.11-slim-trixie

.with-pubgen:
  interruptible: true
  before_script:
    - apt-get update
    - apt-get install --yes --no-install-recommends git libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 libgl1 libx11-6 libexpat1
    - pip install --requirement requirements.txt
    - command -v pubgen || { echo "Write where pubgen comes from in requirements.txt."; exit 1; }

check:
  extends: .with-pubgen
  stage: check
  script:
    # The first run writes the report, and the second gives the verdict in words.
    - pubgen check --format gitlab > code-quality.json || true
    - pubgen check --strict
  artifacts:
    when: always
    reports:
      codequality: code-quality.json

build:
  extends: .with-pubgen
  stage: build
  script:
    - PUBGEN_BASE_URL="$CI_PAGES_URL" pubgen build
  artifacts:
    name: catalog
    paths: [build/site]
    expire_in: 14 days

publish:
  stage: publish
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  dependencies: [build]
  variables:
    GIT_STRATEGY: none
  script:
    - test -f build/site/index.html
  pages:
    publish: build/site
  artifacts:
    paths: [build/site]
