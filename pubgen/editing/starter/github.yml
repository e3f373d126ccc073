# Check and build the catalog, and publish the site from main.
# In the repository's settings, set Pages > Source to "GitHub Actions".
name: Catalog

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions: {}

concurrency:
  group: catalog-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Install system libraries
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 libgl1 libx11-6 libexpat1
      - name: Install pubgen
        run: |
          pip install --requirement requirements.txt
          command -v pubgen || { echo "Write where pubgen comes from in requirements.txt."; exit 1; }
      - name: Check
        run: pubgen check --strict --format github
      - name: Find the site's address
        id: pages
        if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
        uses: actions/configure-pages@v6
      - name: Build
        run: pubgen build
        env:
          PUBGEN_BASE_URL: ${{ steps.pages.outputs.base_url }}
      - name: Keep the catalog
        uses: actions/upload-artifact@v7
        with:
          name: catalog
          path: build/site
          if-no-files-found: error
          retention-days: 14
      - name: Pack the site for Pages
        if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
        uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  publish:
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    needs: build
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
