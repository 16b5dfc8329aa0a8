export * from '@octokit/rest';
